import type { Transaction } from '../../../platform/context.ts';
import type { SupportContractShare } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { contracts, contractShares } from './contract.ts';

export async function shareContract(
  tx: Transaction,
  share: Pick<SupportContractShare, 'contractId' | 'customerId'>,
): Promise<SupportContractShare> {
  const contract = await contracts.lock(tx, share.contractId, 'contractId');
  const customer = await requireCustomer(tx, share.customerId);
  if (customer.id === contract.customerId) {
    throw invalidField('customerId', 'A contract cannot be shared with its owner.');
  }
  if (await tx.db.supportContractShare.findFirst({ where: share })) {
    throw conflict(`This contract is already shared with ${customer.name}.`, 'customerId');
  }
  return contractShares.create(tx, share);
}
