import type { Context } from '../../platform/context.ts';
import type { Customer, Organization } from '../../platform/database/generated/client.ts';
import { notFound } from '../../platform/errors.ts';
import { batched } from '../../platform/loader.ts';

// What billing reads from the directory's tables.

export function currentOrganization(context: Context): Promise<Organization> {
  return context.db.organization.findFirstOrThrow();
}

export async function requireCustomer(context: Context, id: string): Promise<Customer> {
  const customer = await context.db.customer.findFirst({ where: { id } });
  if (!customer) throw notFound('No such customer.', 'customerId');
  return customer;
}

const loadCurrency = batched(async (context) => {
  const { currency } = await currentOrganization(context);
  return () => currency;
});

export const ownCurrency = (context: Context): Promise<string> =>
  loadCurrency(context, context.organizationId);
