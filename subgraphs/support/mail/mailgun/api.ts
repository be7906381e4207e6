import { z } from 'zod';
import { MINUTE, SECOND } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import type { Mailbox, MailgunRegion } from '../../../../platform/database/generated/client.ts';
import { hasCode } from '../../../../platform/errors.ts';
import { inOneLine } from '../../mailboxes/health.ts';
import { secretOf } from '../../mailboxes/mailbox.ts';

const HOSTS: Record<MailgunRegion, string> = {
  US: 'https://api.mailgun.net',
  EU: 'https://api.eu.mailgun.net',
};

/** Failures that come before any of the request has left. */
const NOT_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'UND_ERR_CONNECT_TIMEOUT'];

const ADVICE: Record<number, string> = {
  401: ' Check the API key and the region.',
  404: ' Check the domain and the region.',
};

export class MailgunError extends Error {
  constructor(
    message: string,
    /** False when Mailgun certainly did not act on the request. */
    readonly mayHaveActed: boolean,
    readonly status?: number,
  ) {
    super(message);
  }
}

function baseUrlOf({ services }: Context, { mailgunRegion }: Mailbox): string {
  return services.settings.mailgunUrl ?? HOSTS[mailgunRegion];
}

/** Gets, or posts a form, under `/v3/<domain>/`. It returns the answer's JSON, if it is that. */
export async function callMailgun(
  context: Context,
  mailbox: Mailbox,
  path: string,
  form?: FormData,
): Promise<unknown> {
  const key = secretOf(context, mailbox, 'mailgunApiKey');
  const url = `${baseUrlOf(context, mailbox)}/v3/${encodeURIComponent(mailbox.mailgunDomain ?? '')}/${path}`;
  const response = await fetch(url, {
    method: form ? 'POST' : 'GET',
    headers: { authorization: `Basic ${btoa(`api:${key}`)}` },
    body: form,
    redirect: 'manual',
    signal: AbortSignal.timeout(form ? 3 * MINUTE : 30 * SECOND),
  }).catch((error: unknown) => {
    throw error instanceof Error && hasCode(error.cause, ...NOT_CONNECTED)
      ? new MailgunError('Mailgun cannot be reached.', false)
      : new MailgunError('Mailgun did not answer.', true);
  });

  const { ok, status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  if (ok) return body;
  const said = z.object({ message: z.string().min(1) }).safeParse(body).data?.message;
  const detail = said ? `: ${inOneLine(said.replaceAll(key, '…')).replace(/\.$/, '')}` : '';
  const message = `Mailgun answered ${status}${detail}.${ADVICE[status] ?? ''}`;
  throw new MailgunError(message, status >= 500 && status !== 503, status);
}
