import type { Context } from '../../platform/context.ts';
import type { Customer, Organization } from '../../platform/database/generated/client.ts';
import { notFound } from '../../platform/errors.ts';
import { batched, loadOne } from '../../platform/loader.ts';

// What billing reads from the directory's tables.

export function currentOrganization(context: Context): Promise<Organization> {
  return context.db.organization.findFirstOrThrow();
}

const loadCustomer = loadOne<Customer>(
  ({ db }, ids) => db.customer.findMany({ where: { id: { in: ids } } }),
  (customer) => customer.id,
);

export async function requireCustomer(context: Context, id: string): Promise<Customer> {
  const customer = await loadCustomer(context, id);
  if (!customer) throw notFound('No such customer.', 'customerId');
  return customer;
}

const loadLanguage = batched(async (context) => {
  const { language } = await currentOrganization(context);
  return () => language;
});

export async function languageOfCustomer(context: Context, id: string): Promise<string> {
  return (await requireCustomer(context, id)).language ?? loadLanguage(context, context.organizationId);
}

const loadCurrency = batched(async (context) => {
  const { currency } = await currentOrganization(context);
  return () => currency;
});

export const ownCurrency = (context: Context): Promise<string> =>
  loadCurrency(context, context.organizationId);
