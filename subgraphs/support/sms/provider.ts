import { z } from 'zod';
import { SECOND } from '../../../platform/clock.ts';
import type { SmsStatus } from '../../../platform/database/generated/client.ts';
import { hasCode } from '../../../platform/errors.ts';
import { storableText } from '../../../platform/storable-text.ts';
import type { SmsSettings } from '../../../platform/settings/providers.ts';

const TIMEOUT = 30 * SECOND;
const MAX_ERROR_LENGTH = 300;
/** Failures that come before any of the request has left. */
const NOT_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

/** `WAITING` says that the provider certainly did not take the message, and may later. */
export interface Outcome {
  status: SmsStatus;
  lastError: string | null;
  providerId?: string;
}

const code = z.union([z.number(), z.string()]).nullish();
const accepted = z.object({
  sid: z.string().regex(/^[\w-]+$/),
  status: z.string(),
  error_code: code,
  error_message: z.string().nullish(),
});
const refusal = z.object({ code, message: z.string() });

async function call(
  settings: SmsSettings,
  path: string,
  form?: URLSearchParams,
): Promise<{ status: number; body: unknown }> {
  const { url, accountSid, authToken } = settings;
  const response = await fetch(`${url}/2010-04-01/Accounts/${accountSid}/${path}.json`, {
    method: form ? 'POST' : 'GET',
    headers: { authorization: `Basic ${btoa(`${accountSid}:${authToken}`)}` },
    body: form,
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT),
  });
  return { status: response.status, body: await response.json().catch(() => undefined) };
}

function worded({ authToken }: SmsSettings, message: string, errorCode?: z.output<typeof code>): string {
  const text = errorCode ? `${message} (code ${errorCode})` : message;
  return storableText(text.replaceAll(authToken, '…'), MAX_ERROR_LENGTH);
}

function outcomeOf(settings: SmsSettings, body: unknown): Outcome | undefined {
  const answer = accepted.safeParse(body).data;
  if (!answer) return undefined;
  const { sid: providerId, status } = answer;
  if (['failed', 'undelivered', 'canceled'].includes(status)) {
    const lastError = worded(
      settings,
      answer.error_message ?? 'It could not be delivered.',
      answer.error_code,
    );
    return { status: 'FAILED', providerId, lastError };
  }
  return { status: status === 'delivered' ? 'DELIVERED' : 'SENT', providerId, lastError: null };
}

/** Hands one message to a Twilio-compatible API, once. It never throws. */
export async function submitSms(settings: SmsSettings, to: string, text: string): Promise<Outcome> {
  try {
    const form = new URLSearchParams({ To: to, From: settings.from, Body: text });
    const { status, body } = await call(settings, 'Messages', form);
    if (status === 429) return { status: 'WAITING', lastError: 'The provider is busy.' };
    const reason = refusal.safeParse(body).data;
    const lastError = worded(
      settings,
      reason?.message ?? `The provider gave an unexpected answer, with status ${status}.`,
      reason?.code,
    );
    if (status >= 300 && status < 500) return { status: 'FAILED', lastError };
    return (status < 300 && outcomeOf(settings, body)) || { status: 'UNKNOWN', lastError };
  } catch (error) {
    return error instanceof Error && hasCode(error.cause, ...NOT_CONNECTED)
      ? { status: 'WAITING', lastError: 'The provider cannot be reached.' }
      : { status: 'UNKNOWN', lastError: 'The provider did not answer.' };
  }
}

/** What the provider now says of a message that it took, or undefined if it does not say. */
export function fetchSmsOutcome(settings: SmsSettings, providerId: string): Promise<Outcome | undefined> {
  return call(settings, `Messages/${providerId}`).then(
    ({ body }) => outcomeOf(settings, body),
    () => undefined,
  );
}
