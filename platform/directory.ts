import type { Context } from './context.ts';
import type { Customer, Organization } from './database/generated/client.ts';
import { notFound } from './errors.ts';
import { batched, loadOne } from './loader.ts';

// The reads of the directory's tables that several subgraphs make.

const loadOrganization = batched(async ({ db }) => {
  const organization = await db.organization.findFirstOrThrow();
  return () => organization;
});

export function currentOrganization(context: Context): Promise<Organization> {
  return loadOrganization(context, context.organizationId);
}

const loadCustomer = loadOne<Customer>(
  ({ db }, ids) => db.customer.findMany({ where: { id: { in: ids } } }),
  (customer) => customer.id,
);

/** `path` names the input field that the id came from. */
export async function requireCustomer(context: Context, id: string, path = 'customerId'): Promise<Customer> {
  const customer = await loadCustomer(context, id);
  if (!customer) throw notFound('No such customer.', path);
  return customer;
}

export async function isDeactivated({ db }: Context, userId: string): Promise<boolean> {
  return (await db.user.count({ where: { id: userId, isActive: false } })) > 0;
}
