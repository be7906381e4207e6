import type { Context } from '../../../platform/context.ts';
import type { SupportContract, Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { dayOf, today } from '../../../platform/today.ts';
import { contracts, havingStatus, statusOn, usableBy } from './contract.ts';

export async function mayUse({ db }: Context, customerId: string | null, id: string): Promise<boolean> {
  return (
    customerId !== null && (await db.supportContract.count({ where: { id, ...usableBy(customerId) } })) > 0
  );
}

/** One with points before one without, the customer's own before a shared one, then the first to end. */
async function defaultContractId({ db }: Context, customerId: string, day: Date): Promise<string | null> {
  const valid = await db.supportContract.findMany({
    where: { AND: [usableBy(customerId), havingStatus(day, 'ACTIVE')] },
    orderBy: [{ endsOn: { sort: 'asc', nulls: 'last' } }, { id: 'asc' }],
  });
  const rank = (contract: SupportContract) =>
    (contract.remainingPoints.gt(0) || contract.renewalPoints ? 0 : 2) +
    (contract.customerId === customerId ? 0 : 1);
  return valid.sort((a, b) => rank(a) - rank(b))[0]?.id ?? null;
}

interface Wish {
  customerId: string | null;
  /** Undefined leaves the choice to the rule, and null asks for none. */
  contractId?: string | null;
  openedAt: Date;
}

/** The contract of a ticket that is being opened, or of one that was `before` and is being changed. */
export async function chooseContract(context: Context, wish: Wish, before?: Ticket): Promise<string | null> {
  const { customerId, contractId, openedAt } = wish;
  const isUnchanged = contractId === undefined || contractId === before?.contractId;
  if (before && customerId === before.customerId && isUnchanged) return before.contractId;
  if (contractId === null) return null;

  if (contractId === undefined) {
    if (before?.contractId && (await mayUse(context, customerId, before.contractId)))
      return before.contractId;
    return customerId && defaultContractId(context, customerId, await dayOf(context, openedAt));
  }

  const contract = await contracts.require(context, contractId, 'contractId');
  if (!(await mayUse(context, customerId, contractId))) {
    throw invalidField('contractId', "The ticket's customer neither owns nor shares this contract.");
  }
  const days = await Promise.all([today(context), dayOf(context, openedAt)]);
  if (!days.some((day) => statusOn(day, contract) === 'ACTIVE')) {
    throw invalidField('contractId', "This contract is valid neither today nor on the ticket's opening day.");
  }
  return contractId;
}
