import { z } from 'zod';
import { HOUR, SECOND } from '../../../platform/clock.ts';
import { messageOf } from '../../../platform/errors.ts';
import { ProviderError } from './provider-error.ts';

const TIMEOUT = 30 * SECOND;
const MAX_ANSWER_BYTES = 20 * 1024 ** 2;
const DEFAULT_PAUSE_SECONDS = 60;

/** Failures that come before a byte of the request has left. */
const NOT_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ERR_TLS_CERT_\w+|CERT_\w+|\w*SELF_SIGNED\w*)$/;

export interface Answer {
  /** The provider's name. */
  from: string;
  status: number;
  headers: Headers;
  bytes: Buffer;
}

async function bodyOf(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new Error('its answer is too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** One request, never repeated. A status of 429, or of 500 and above, is thrown; the rest are the adapter's to read. */
export async function callProvider(from: string, url: string | URL, init: RequestInit): Promise<Answer> {
  let answer: Answer;
  try {
    const response = await fetch(url, { ...init, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) });
    answer = { from, status: response.status, headers: response.headers, bytes: await bodyOf(response) };
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw cause instanceof Error && 'code' in cause && NOT_CONNECTED.test(String(cause.code))
      ? new ProviderError('notSent', `${from} cannot be reached: ${messageOf(cause)}.`)
      : new ProviderError('unknown', `${from} did not answer: ${messageOf(cause)}.`);
  }

  const { status, headers } = answer;
  if (status === 429) {
    const asked = Number(headers.get('retry-after') ?? headers.get('x-rate-limit-retry-after-seconds'));
    const retryAfterSeconds = asked > 0 ? Math.min(Math.ceil(asked), HOUR / SECOND) : DEFAULT_PAUSE_SECONDS;
    throw new ProviderError('notSent', `${from} asks for a pause of ${retryAfterSeconds} seconds.`, {
      retryAfterSeconds,
    });
  }
  if (status >= 500) throw new ProviderError('unknown', `${from} answered with status ${status}.`);
  return answer;
}

/** Undefined if the body is not JSON. */
export function jsonOf({ bytes }: Pick<Answer, 'bytes'>): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** An answer that cannot be read leaves the outcome unknown. */
export function parseAnswer<Schema extends z.ZodType>(schema: Schema, answer: Answer): z.output<Schema> {
  const { data, error } = schema.safeParse(jsonOf(answer));
  if (!error) return data;
  const where = error.issues[0]?.path.join('.');
  throw new ProviderError(
    'unknown',
    `${answer.from} gave an answer that cannot be read${where ? `, at ${where}` : ''}.`,
  );
}

/** An id that a provider sends as a number or as text. */
export const foreignId = z.union([z.string().min(1).max(200), z.int()]).transform(String);

/** A page that customers are sent to. */
export const pageUrl = z.url({ protocol: /^https?$/ });

/** Leaves out the fields that have no value. */
export function formOf(
  fields: Record<string, string | number | boolean | null | undefined>,
): URLSearchParams {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined && value !== null);
  return new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
}
