import type { Context, Transaction } from '../context.ts';
import type { DeliveryEventKind, DeliveryEventSource } from '../database/generated/client.ts';
import { storableText } from '../storable-text.ts';
import { sha256 } from '../secrets.ts';
import { addressesOf, UNDELIVERED } from './delivery-state.ts';
import { outgoingMails } from './outgoing-mail.ts';
import { suppress } from './suppression.ts';

/** Opens and clicks have no end, and one more says nothing new. */
const MAX_EVENTS_OF_A_KIND = 20;
const MAX_REASON_LENGTH = 500;

export interface DeliveryReport {
  recipient: string;
  kind: DeliveryEventKind;
  source: DeliveryEventSource;
  reason?: string | null;
  /** Now, if it is not given or lies in the future. */
  occurredAt?: Date;
  /** Equal for two reports of one event by one source. */
  key: string;
}

export type ReportOutcome = 'recorded' | 'repeated' | 'notARecipient';

/** Every report of a mail's fate ends here. It counts only for an address that the mail went to. */
export async function recordDeliveryEvent(
  tx: Transaction,
  mailId: string,
  { key, kind, source, ...report }: DeliveryReport,
): Promise<ReportOutcome> {
  const mail = await outgoingMails.lock(tx, mailId);
  const recipient = report.recipient.toLowerCase();
  if (mail.status === 'WITHHELD' || !addressesOf(mail).includes(recipient)) return 'notARecipient';
  const earlier = await tx.db.deliveryEvent.findMany({ where: { outgoingMailId: mailId, recipient } });
  const alike = earlier.filter((event) => event.kind === kind);
  const fingerprint = sha256(JSON.stringify([source, key, recipient, kind]));
  if (alike.length >= MAX_EVENTS_OF_A_KIND || alike.some((event) => event.fingerprint === fingerprint))
    return 'repeated';
  if (earlier.some((event) => event.kind === 'SUPPRESSED')) return 'notARecipient';

  const now = tx.clock.now();
  const reason = storableText(report.reason ?? '', MAX_REASON_LENGTH).replace(/\s+/g, ' ');
  const event = await tx.db.deliveryEvent.create({
    data: {
      ...{ outgoingMailId: mailId, fingerprint, recipient, kind, source },
      reason: reason.trim() || null,
      occurredAt: report.occurredAt && report.occurredAt < now ? report.occurredAt : now,
    },
  });
  // One bounce may be reported by two sources, the second after staff have lifted the suppression.
  if (alike.length === 0 && (kind === 'BOUNCED' || kind === 'COMPLAINED')) await suppress(tx, event);

  const isNewFailure = UNDELIVERED.includes(kind) && !earlier.some((each) => UNDELIVERED.includes(each.kind));
  await outgoingMails.announce(tx, mail, isNewFailure ? 'undelivered' : 'reported');
  return 'recorded';
}

/** Any report from outside shows that the mail has left. */
export async function isReportedOn({ db }: Context, outgoingMailId: string): Promise<boolean> {
  return (await db.deliveryEvent.count({ where: { outgoingMailId, source: { not: 'OUTBOX' } } })) > 0;
}
