import type { Context } from '../../platform/context.ts';
import { currentOrganization, requireCustomer } from '../../platform/directory.ts';

// What billing reads from the directory's tables.

export async function languageOfCustomer(context: Context, id: string): Promise<string> {
  return (await requireCustomer(context, id)).language ?? (await currentOrganization(context)).language;
}

export const ownCurrency = async (context: Context): Promise<string> =>
  (await currentOrganization(context)).currency;
