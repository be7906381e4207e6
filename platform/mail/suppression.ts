import type { Transaction } from '../context.ts';
import type { DeliveryEvent, OutgoingMail, SuppressedAddress } from '../database/generated/client.ts';
import { lockName } from '../database/lock.ts';
import { Entity } from '../entities/entity.ts';
import { addressesOf } from './delivery-state.ts';
import { outgoingMails } from './outgoing-mail.ts';

export const suppressedAddresses = new Entity({
  model: 'SuppressedAddress',
  table: 'platform.suppressed_addresses',
  permission: 'directory:read',
  label: ({ address }) => address,
  search: ['address', 'reason'],
  visibleTo: () => ({ liftedAt: null }),
});

/** Takes a bounce or a complaint. One from before the address was last lifted changes nothing. */
export async function suppress(tx: Transaction, event: DeliveryEvent): Promise<void> {
  const { recipient: address, reason, outgoingMailId, occurredAt } = event;
  await lockName(tx, `suppression:${address}`);
  const where = { address, OR: [{ liftedAt: null }, { liftedAt: { gt: occurredAt } }] };
  if ((await tx.db.suppressedAddress.count({ where })) > 0) return;

  const cause = event.kind === 'COMPLAINED' ? 'COMPLAINT' : 'BOUNCE';
  await suppressedAddresses.create(tx, { address, cause, reason, outgoingMailId }, 'suppressed');
}

export async function liftSuppression(tx: Transaction, id: string): Promise<string> {
  const suppressed = await suppressedAddresses.lock(tx, id);
  await suppressedAddresses.update(tx, suppressed, { liftedAt: tx.clock.now() }, 'lifted');
  return id;
}

const explain = ({ cause, reason }: SuppressedAddress) =>
  cause === 'COMPLAINT'
    ? 'An earlier mail to this address was reported as spam.'
    : `An earlier mail to this address bounced${reason ? `: ${reason}` : '.'}`;

/**
 * Notes on a waiting mail which of its recipients are suppressed now, and returns it without them.
 * With nobody left, the mail fails and this returns null.
 */
export async function withoutSuppressed(tx: Transaction, mail: OutgoingMail): Promise<OutgoingMail | null> {
  if (mail.ignoresSuppression) return mail;
  const all = addressesOf(mail);
  const found = await tx.db.suppressedAddress.findMany({ where: { address: { in: all }, liftedAt: null } });
  // Its own bounce can overtake the provider's answer, and shows that it did leave.
  const suppressed = found.filter(({ outgoingMailId }) => !(mail.handedOverAt && outgoingMailId === mail.id));
  const addresses = suppressed.map(({ address }) => address);

  const held = { outgoingMailId: mail.id, kind: 'SUPPRESSED', source: 'OUTBOX' } as const;
  await tx.db.deliveryEvent.deleteMany({ where: { ...held, recipient: { notIn: addresses } } });
  if (suppressed.length === 0) return mail;
  const { count } = await tx.db.deliveryEvent.createMany({
    skipDuplicates: true,
    data: suppressed.map((each) => ({
      ...held,
      recipient: each.address,
      fingerprint: `suppressed:${each.address}`,
      reason: explain(each),
      occurredAt: tx.clock.now(),
    })),
  });

  if (suppressed.length === all.length) {
    const lastError = `Mail to ${addresses.join(', ')} is suppressed.`;
    await outgoingMails.update(tx, mail, { status: 'FAILED', lastError }, 'failed');
    return null;
  }
  if (count > 0) await outgoingMails.announce(tx, mail, 'undelivered');
  const isOpen = (address: string) => !addresses.includes(address.toLowerCase());
  return { ...mail, recipients: mail.recipients.filter(isOpen), cc: mail.cc.filter(isOpen) };
}
