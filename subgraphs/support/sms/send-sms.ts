import type { Context, Transaction } from '../../../platform/context.ts';
import type { Contact, Message, SmsDelivery } from '../../../platform/database/generated/client.ts';
import { conflict, invalidField, notFound } from '../../../platform/errors.ts';
import { enqueue } from '../../../platform/jobs/job.ts';
import { isSampleAddress } from '../../../platform/mail/outbox.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { nameOfContact } from '../directory.ts';
import { hasPicture, internationalNumber, smsText } from './compose-sms.ts';
import { deliverSms, lockDelivery } from './deliver-sms.ts';
import { NO_SMS_PROVIDER, smsDeliveries } from './delivery.ts';

const MAX_LENGTH = 1600;

/** Those of the chosen contacts who have a phone. `path` names the field that chose them. */
export function smsRecipients({ services }: Context, chosen: Contact[], path: string): Contact[] {
  if (!services.settings.sms) throw invalidField('kind', NO_SMS_PROVIDER);
  const reachable = chosen.filter(({ phone }) => phone);
  if (reachable.length === 0)
    throw invalidField(path, 'There is no contact with a phone number to send this to.');
  const local = reachable.find(({ phone }) => !internationalNumber(phone ?? ''));
  if (local) {
    throw invalidField(
      path,
      `The phone number of ${nameOfContact(local)} needs its country code, like +32 470 00 00 00.`,
    );
  }
  return reachable;
}

/** Queues one delivery for each number. They leave after the commit, except to sample contacts. */
export async function sendSms(tx: Transaction, message: Message, recipients: Contact[]): Promise<void> {
  if (message.kind !== 'SMS') throw new Error(`A ${message.kind} was about to be sent as an SMS.`);
  const content = storedRichText(message.translatedContent ?? message.content);
  if (hasPicture(content)) throw invalidField('content', 'An SMS cannot carry a picture.');
  if ((await tx.db.attachment.count({ where: { messageId: message.id } })) > 0) {
    throw invalidField('attachmentIds', 'An SMS cannot carry files.');
  }
  const text = smsText(content);
  if (text.length > MAX_LENGTH) {
    throw invalidField(
      'content',
      `An SMS has at most ${MAX_LENGTH} characters, and this one would have ${text.length}.`,
    );
  }

  const numbersOf = (contacts: Contact[]) =>
    new Set(contacts.flatMap(({ phone }) => internationalNumber(phone ?? '') ?? []));
  const samples = numbersOf(recipients.filter(({ email }) => email && isSampleAddress(email)));
  for (const phone of numbersOf(recipients)) {
    const status = samples.has(phone) ? 'WITHHELD' : 'WAITING';
    const { id } = await smsDeliveries.create(tx, { messageId: message.id, phone, text, status });
    if (status === 'WAITING') await enqueue(tx, deliverSms, { id });
  }
}

export async function retrySms(tx: Transaction, id: string): Promise<SmsDelivery> {
  const delivery = await lockDelivery(tx, id);
  if (!delivery) throw notFound('No such SMS delivery.');
  if (delivery.status !== 'FAILED' && delivery.status !== 'UNKNOWN') {
    throw conflict('Only an SMS that failed, or whose fate is unknown, can be sent again.');
  }
  if (!tx.services.settings.sms) throw conflict(NO_SMS_PROVIDER);
  await enqueue(tx, deliverSms, { id });
  const fresh = { status: 'WAITING', attempts: 0, lastError: null, providerId: null, sentAt: null } as const;
  return smsDeliveries.update(tx, delivery, fresh, 'retried');
}
