import type { Transaction } from '../../../platform/context.ts';
import type { Proforma } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { billingAccounts } from '../accounts/account.ts';
import { MAX_LINES } from '../proforma-lines/change-lines.ts';
import { planAccount, workSource } from '../runs/plan.ts';
import { writeProforma } from '../runs/write-proforma.ts';
import { holdWork } from './support.ts';
import { NO_ACCOUNT, workAccountOf } from './work-account.ts';

interface Request {
  customerId: string;
  ticketId?: string;
  contractId?: string;
  billingAccountId?: string;
}

/** Work that cannot be priced stays unbilled, and is an error only if nothing else is left. */
export async function billWork(
  tx: Transaction,
  { customerId, billingAccountId, ...only }: Request,
): Promise<Proforma> {
  await requireCustomer(tx, customerId);
  const named = await billingAccounts.requireIfGiven(tx, billingAccountId, 'billingAccountId');
  if (named && named.customerId !== customerId)
    throw invalidField('billingAccountId', "This is another customer's account.");

  const chosen = named ?? (await workAccountOf(tx, customerId));
  const account = chosen && (await billingAccounts.lock(tx, chosen.id));
  const work = await holdWork(tx, { ...only, customerIds: [customerId] });
  if (work.length === 0) throw conflict('There is nothing to bill.');
  if (!account) throw conflict(NO_ACCOUNT, 'billingAccountId');

  const { lines, problems } = await planAccount(
    tx,
    account,
    work.slice(0, MAX_LINES).map((each) => workSource(tx, account, each)),
  );
  if (lines.length === 0) throw conflict(problems.join(' '));
  return writeProforma(tx, account, lines);
}
