import type { Transaction } from '../../../../platform/context.ts';
import type {
  DeliveryEventKind,
  IncomingMail,
  OutgoingMail,
} from '../../../../platform/database/generated/client.ts';
import { recordDeliveryEvent } from '../../../../platform/mail/delivery-events.ts';
import { addressesOf } from '../../../../platform/mail/delivery-state.ts';
import type { ReadMail } from '../reading/read-mail.ts';
import type { FailedRecipient } from '../reading/robots/report.ts';
import { failureKind } from './failure-kind.ts';

function kindOf({ isFinal, isPermanent, reason }: FailedRecipient): DeliveryEventKind {
  if (!isFinal) return 'DELAYED';
  return isPermanent ? failureKind(reason) : 'FAILED';
}

/** Turns a bounce or a complaint that quotes `cause` into delivery events for that mail's own recipients. */
export async function recordMailedReport(
  tx: Transaction,
  mail: IncomingMail,
  { report }: ReadMail,
  cause: OutgoingMail,
): Promise<void> {
  for (const recipient of addressesOf(cause)) {
    const said = report?.recipients.find(({ address }) => address.toLowerCase() === recipient);
    if (!said) continue;
    await recordDeliveryEvent(tx, cause.id, {
      recipient,
      kind: mail.kind === 'COMPLAINT' ? 'COMPLAINED' : kindOf(said),
      source: 'MAIL',
      reason: said.reason,
      key: mail.fingerprint,
    });
  }
}
