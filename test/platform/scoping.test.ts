import { beforeAll, describe, expect, it } from 'vitest';
import { sql } from '../../platform/database/scope.ts';
import { customers } from '../../subgraphs/directory/customers/customer.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
let db, ours, theirs, customer;
beforeAll(async () => {
  [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
  db = ours.system.db;
  customer = await theirs.system.db.customer.create({ data: { name: 'Theirs' } });
});

describe("an organisation's data layer", () => {
  it("reads nobody else's rows, whatever the filter says", async () => {
    const { id, organizationId } = customer;

    expect(await db.customer.findUnique({ where: { id } })).toBeNull();
    expect(await db.customer.findMany({ where: { OR: [{ id }, { organizationId }] } })).toEqual([]);
    expect(await db.customer.count({ where: { organizationId } })).toBe(0);
    expect(await db.customer.groupBy({ by: ['name'], where: { id } })).toEqual([]);
    expect(await db.organization.findMany({ select: { id: true } })).toEqual([{ id: ours.id }]);
    expect(await db.$sql((own) => sql`select 1 from ${own(customers)} c where id = ${id}::uuid`)).toEqual([]);
  });

  it("changes nobody else's rows, in a transaction or outside one", async () => {
    const [where, data] = [{ id: customer.id }, { name: 'Changed' }];

    await expect(db.customer.update({ where, data })).rejects.toThrow();
    await db.customer.upsert({ where, update: data, create: data });
    await ours.system.transaction(async (tx) => {
      await tx.db.customer.updateMany({ data });
      await tx.db.customer.deleteMany();
    });
    expect(await theirs.system.db.customer.findMany()).toEqual([customer]);
  });

  it('neither creates a row in another organisation, nor moves or links one there', async () => {
    const data = { name: 'Ours', organizationId: theirs.id };
    const { id } = await db.customer.create({ data });

    expect(await db.customer.update({ where: { id }, data })).toMatchObject({ organizationId: ours.id });
    await expect(db.contact.create({ data: { name: 'Desk', customerId: customer.id } })).rejects.toThrow(
      /foreign key/i,
    );
  });

  it('stands on foreign keys that all include the organisation', async () => {
    const { rows } = await desk.services.database.pool.query(
      `select conname, pg_get_constraintdef(oid) as definition from pg_constraint
       where contype = 'f' and connamespace::regnamespace::text <> 'graphile_worker'`,
    );
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter(({ definition }) => !definition.startsWith('FOREIGN KEY (organization_id'))).toEqual(
      [],
    );
  });
});
