import type { Transaction } from '../../../../platform/context.ts';
import type { IncomingMail, OutgoingMail } from '../../../../platform/database/generated/client.ts';
import { recordDeliveryEvent } from '../../../../platform/mail/delivery-events.ts';
import { addressesOf } from '../../../../platform/mail/delivery-state.ts';
import type { MailReport, ReadMail } from '../reading/read-mail.ts';
import { failureKind } from './failure-kind.ts';

type Named = MailReport['recipients'];

/** Providers often hide who complained. With one recipient, it can only be that one. */
function complainants(cause: OutgoingMail, named: Named): Named {
  const addresses = addressesOf(cause);
  if (addresses.length > 1 || named.some(({ address }) => addresses.includes(address))) return named;
  return addresses.map((address) => ({ address, isPermanent: true, reason: named[0]?.reason ?? '' }));
}

/** Turns a bounce or a complaint that quotes `cause` into that mail's delivery events. */
export async function recordMailedReport(
  tx: Transaction,
  mail: IncomingMail,
  { report }: ReadMail,
  cause: OutgoingMail,
): Promise<void> {
  if (!report || mail.kind === 'AUTO_REPLY') return;
  const isComplaint = mail.kind === 'COMPLAINT';
  const named = isComplaint ? complainants(cause, report.recipients) : report.recipients;

  for (const recipient of addressesOf(cause)) {
    const said = named.find(({ address }) => address.toLowerCase() === recipient);
    if (!said) continue;
    const failure = said.isPermanent ? failureKind(said.reason) : 'DELAYED';
    await recordDeliveryEvent(tx, cause.id, {
      recipient,
      kind: isComplaint ? 'COMPLAINED' : failure,
      source: 'MAIL',
      reason: said.reason,
      key: mail.fingerprint,
    });
  }
}
