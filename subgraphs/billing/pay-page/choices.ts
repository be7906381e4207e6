import type { Context } from '../../../platform/context.ts';
import type { Invoice, ProviderAccount } from '../../../platform/database/generated/client.ts';
import { ApiError } from '../../../platform/errors.ts';
import { isSample } from '../invoices/sample-data.ts';
import { configOf } from '../providers/account.ts';
import type { Adapter, Offer } from '../providers/adapter.ts';
import { adapterOf } from '../providers/adapters.ts';

/** One button of the page. */
export interface Choice {
  /** What the form posts. */
  key: string;
  account: ProviderAccount;
  offer: Offer;
}

function takes(adapter: Adapter, currency: string, { signs }: Offer): boolean {
  try {
    adapter.checkCurrency(currency, signs);
    return true;
  } catch (error) {
    if (error instanceof ApiError) return false;
    throw error;
  }
}

/** Paying comes first, since that is what the customer came for. */
const rankOf = ({ offer: { pays, signs } }: Choice) => (pays ? Number(signs !== null) : 2);

/** What the provider accounts can do with an invoice, whatever is open on it. */
export async function choicesFor(context: Context, invoice: Invoice, isTest: boolean): Promise<Choice[]> {
  if (invoice.kind !== 'INVOICE' || isSample(invoice)) return [];

  const accounts = await context.db.providerAccount.findMany({
    where: { isActive: true, isTest },
    orderBy: { id: 'asc' },
  });
  return accounts
    .flatMap((account) => {
      const adapter = adapterOf(account);
      return adapter
        .offers(configOf(context, account))
        .filter((offer) => takes(adapter, invoice.currency, offer))
        .map((offer) => ({ key: [account.id, offer.signs, offer.pays].join(':'), account, offer }));
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}
