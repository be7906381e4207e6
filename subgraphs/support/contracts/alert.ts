import type { Transaction } from '../../../platform/context.ts';
import type { SupportContract } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { managerIds, notifications } from '../../../platform/notifications.ts';
import { currentSettings } from '../settings/settings.ts';
import { contracts } from './contract.ts';

export function isLow({ remainingPoints, alertPoints }: SupportContract): boolean {
  return alertPoints !== null && remainingPoints.lte(alertPoints);
}

/** Tells owners and admins. That includes the one whose work caused it, who cannot know otherwise. */
export async function notifyManagers(
  tx: Transaction,
  contract: SupportContract,
  kind: string,
): Promise<void> {
  const customer = await requireCustomer(tx, contract.customerId);
  const about = {
    title: `${customer.name}: ${contract.name}`,
    entityType: contracts.name,
    entityId: contract.id,
  };
  for (const userId of await managerIds(tx)) await notifications.create(tx, { userId, kind, ...about });
}

async function mailAlert(tx: Transaction, contract: SupportContract): Promise<void> {
  const { contractAlertAddresses } = await currentSettings(tx);
  const customer = await requireCustomer(tx, contract.customerId);
  const points = contract.remainingPoints.abs().toDecimalPlaces(2).toFixed();
  const state = contract.remainingPoints.lt(0) ? 'Points overdrawn' : 'Points left';

  // One mail each, so that a customer does not see the staff's addresses.
  for (const recipient of new Set([...contractAlertAddresses, ...contract.alertAddresses])) {
    await sendMail(tx, {
      recipients: [recipient],
      subject: `Low balance: ${contract.name} (${customer.name})`,
      text: `The support contract "${contract.name}" of ${customer.name} is running low.\n\n${state}: ${points}\n`,
    });
  }
}

/** Takes a locked contract. */
export async function alertIfLow(tx: Transaction, contract: SupportContract): Promise<SupportContract> {
  if (!contract.isAlertArmed || !isLow(contract)) return contract;

  await notifyManagers(tx, contract, 'CONTRACT_LOW');
  await mailAlert(tx, contract);
  return contracts.update(tx, contract, { isAlertArmed: false, lastAlertedAt: tx.clock.now() }, 'alerted');
}
