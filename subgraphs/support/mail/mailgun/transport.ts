import { z } from 'zod';
import { fromNow, MINUTE } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import type { Mailbox, OutgoingMail } from '../../../../platform/database/generated/client.ts';
import { isReportedOn } from '../../../../platform/mail/delivery-events.ts';
import { addressesOf } from '../../../../platform/mail/delivery-state.ts';
import { noteHandOver } from '../../../../platform/mail/outgoing-mail.ts';
import { MailRefusedError } from '../../../../platform/mail/transport.ts';
import { callMailgun, MailgunError } from './api.ts';
import { MAIL_VARIABLE } from './read-event.ts';

/** How late an event may show in Mailgun's log. */
const LOG_DELAY = 30 * MINUTE;

/** These are about the mail. A wrong key or domain can be mended, so the mail waits for that. */
const FINAL = [400, 413];

const queued = z.object({ id: z.string() });
const eventPage = z.object({ items: z.array(z.object({ event: z.string() })) });

async function loggedEvents(context: Context, mailbox: Mailbox, query: Record<string, string>) {
  const answer = await callMailgun(context, mailbox, `events?${new URLSearchParams(query).toString()}`);
  const page = eventPage.safeParse(answer).data;
  if (!page) throw new Error("Mailgun's answer is not a list of events.");
  return page.items;
}

/** Whether an attempt whose answer was lost went through. It throws while that cannot be known yet. */
async function wasTaken(context: Context, mailbox: Mailbox, mail: OutgoingMail, at: Date): Promise<boolean> {
  if (await isReportedOn(context, mail.id)) return true;

  const query = { 'message-id': mail.internetMessageId.slice(1, -1) };
  const logged = await loggedEvents(context, mailbox, query).catch((error: unknown) => {
    // A key that may only send will never read the log, and then the webhooks' silence has to do.
    if (error instanceof MailgunError && (error.status === 401 || error.status === 403)) return [];
    throw error;
  });
  if (logged.some(({ event }) => event !== 'rejected')) return true;
  if (at > fromNow(context.clock, -LOG_DELAY))
    throw new Error(
      'Mailgun may have taken this mail. It is sent again if that does not show in 30 minutes.',
    );
  return false;
}

function formOf(mail: OutgoingMail, raw: Buffer): FormData {
  const form = new FormData();
  for (const address of addressesOf(mail)) form.append('to', address);
  form.append(`v:${MAIL_VARIABLE}`, mail.id);
  // Click tracking would pass a secret link through Mailgun's servers and its log.
  if (mail.isConfidential) form.append('o:tracking', 'no');
  form.append('message', new Blob([new Uint8Array(raw)], { type: 'message/rfc822' }), 'message.eml');
  return form;
}

export const mailgun = {
  /** Mailgun has no idempotency key. So the attempt is noted first, and the note stays unless it says no. */
  async send(context: Context, mailbox: Mailbox, mail: OutgoingMail, raw: Buffer): Promise<string[]> {
    if (mail.handedOverAt && (await wasTaken(context, mailbox, mail, mail.handedOverAt))) return [];

    await noteHandOver(context, mail.id, context.clock.now());
    try {
      const answer = await callMailgun(context, mailbox, 'messages.mime', formOf(mail, raw));
      if (!queued.safeParse(answer).success) throw new MailgunError("Mailgun's answer has no id.", true);
      return [];
    } catch (error) {
      const failure = error instanceof MailgunError ? error : undefined;
      if (!failure?.mayHaveActed) await noteHandOver(context, mail.id, null);
      throw failure && FINAL.includes(failure.status ?? 0) ? new MailRefusedError(failure.message) : error;
    }
  },

  async check(context: Context, mailbox: Mailbox): Promise<void> {
    await loggedEvents(context, mailbox, { limit: '1' });
  },
};
