import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { HOUR } from '../../../../platform/clock.ts';
import { sha256 } from '../../../../platform/secrets.ts';
import type { ProcessState } from '../../../../platform/services.ts';
import { callProvider, formOf, jsonOf, parseAnswer, type Answer } from '../http.ts';
import { ProviderError, beforeSending } from '../provider-error.ts';
import type { Twikey } from './settings.ts';
import { oneTimeCode } from './signatures.ts';

const NAME = 'Twikey';

/** Twikey keeps one for 24 hours. */
const TOKEN_LIFETIME = 23 * HOUR;

/** Logins are rate-limited, so calls that overlap wait for the same one. */
const tokens: ProcessState<LRUCache<string, Promise<string>>> = {
  open: () => new LRUCache({ max: 1000, ttl: TOKEN_LIFETIME }),
};

export type Form = Parameters<typeof formOf>[0];

/** As in `POST /transaction`. */
type Endpoint = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

export interface TwikeyRequest {
  query?: Form | URLSearchParams;
  form?: Form;
  json?: object;
  file?: { contentType: string; bytes: Buffer };
  headers?: Record<string, string>;
}

function baseOf({ context, account }: Twikey): string {
  const host = account.isTest ? 'https://api.beta.twikey.com' : 'https://api.twikey.com';
  return `${context.services.settings.twikeyUrl ?? host}/creditor`;
}

/** A failed login answers 200 too, so only a token shows that it worked. */
export async function logIn(connection: Twikey): Promise<string> {
  const { apiKey, privateKey, salt } = connection.config;
  const otp = privateKey && oneTimeCode(privateKey, salt ?? 'own', connection.context.clock.now());
  const answer = await beforeSending(
    callProvider(NAME, baseOf(connection), { method: 'POST', body: formOf({ apiToken: apiKey, otp }) }),
  );
  const token =
    z.object({ Authorization: z.string() }).safeParse(jsonOf(answer)).data?.Authorization ??
    answer.headers.get('authorization');
  if (token && /^[!-~]+$/.test(token) && !answer.headers.has('apierrorcode')) return token;
  throw new ProviderError(
    'notSent',
    `Twikey refuses the API key${privateKey ? ' or the one-time code' : ''}.`,
  );
}

function tokenOf(connection: Twikey, rejected?: Promise<string>): Promise<string> {
  const { context, account } = connection;
  const cache = context.services.stateOf(tokens);
  const key = sha256(`${account.id} ${baseOf(connection)} ${account.secrets}`);
  const known = cache.get(key);
  if (known && known !== rejected) return known;

  const token = logIn(connection);
  cache.set(key, token);
  token.catch(() => cache.delete(key));
  return token;
}

function send(
  connection: Twikey,
  token: string,
  endpoint: Endpoint,
  request: TwikeyRequest,
): Promise<Answer> {
  const [method, path = ''] = endpoint.split(' ');
  const { query = {}, form, json, file } = request;
  const url = new URL(baseOf(connection) + path);
  url.search = String(query instanceof URLSearchParams ? query : formOf(query));
  const type = json ? 'application/json' : file?.contentType;
  return callProvider(NAME, url, {
    method,
    headers: { authorization: token, ...(type && { 'content-type': type }), ...request.headers },
    body: json ? JSON.stringify(json) : file ? new Uint8Array(file.bytes) : form && formOf(form),
  });
}

const isLoggedOut = ({ status, headers }: Answer) =>
  status === 401 || headers.get('apierrorcode') === 'err_no_login';

const failure = z.object({
  code: z.string().nullish(),
  message: z.string().nullish(),
  extra: z.unknown().optional(),
});

function checked(answer: Answer): Answer {
  const { status, headers } = answer;
  if (isLoggedOut(answer))
    throw new ProviderError('notSent', 'Twikey refuses the session that it has just given.');
  // It proves only that the key was seen, and not what came of that request.
  if (status === 409) throw new ProviderError('unknown', 'Twikey has had this request before.');
  if (status < 300 && !headers.has('apierrorcode')) return answer;

  const body = failure.safeParse(jsonOf(answer)).data;
  const code = headers.get('apierrorcode') ?? body?.code ?? undefined;
  const cause = body?.message ?? headers.get('apierror') ?? `status ${status}`;
  const details = [code, typeof body?.extra === 'string' && body.extra].filter(Boolean).join(': ');
  throw new ProviderError('refused', `Twikey refused it: ${cause}${details && ` (${details})`}.`, { code });
}

/** Repeats a request only when its token had expired, since Twikey has then done nothing. */
export async function call(
  connection: Twikey,
  endpoint: Endpoint,
  request: TwikeyRequest = {},
): Promise<Answer> {
  const token = tokenOf(connection);
  const answer = await send(connection, await token, endpoint, request);
  if (!isLoggedOut(answer)) return checked(answer);
  return checked(await send(connection, await tokenOf(connection, token), endpoint, request));
}

export async function ask<Schema extends z.ZodType>(
  connection: Twikey,
  schema: Schema,
  endpoint: Endpoint,
  request?: TwikeyRequest,
): Promise<z.output<Schema>> {
  return parseAnswer(schema, await call(connection, endpoint, request));
}

export const isRefusal = (error: unknown): error is ProviderError =>
  error instanceof ProviderError && error.outcome === 'refused';

const MISSING = ['err_not_found', 'err_no_transaction', 'err_no_contract'];

/** Null where Twikey says that it has no such thing. */
export async function unlessMissing<Result>(work: Promise<Result>): Promise<Result | null> {
  try {
    return await work;
  } catch (error) {
    if (isRefusal(error) && MISSING.includes(error.details.code ?? '')) return null;
    throw error;
  }
}

/** A value as one part of a path. Dots alone would name another path, however they were escaped. */
export function segment(value: string): string {
  if (/^\.*$/.test(value)) throw new ProviderError('refused', `Twikey has nothing called "${value}".`);
  return encodeURIComponent(value);
}
