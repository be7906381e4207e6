import { describe, expect, it, onTestFinished } from 'vitest';
import { systemCaller } from '../../platform/access/caller.ts';
import { createContext } from '../../platform/context.ts';
import { idempotently } from '../../platform/idempotency.ts';
import { enqueue } from '../../platform/jobs/job.ts';
import { startWorker } from '../../platform/jobs/worker.ts';
import { customers } from '../../subgraphs/directory/customers/customer.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

/** The desk's services, with one more listener, which notes what it hears. */
function withListener(organization) {
  const heard = [];
  const listener = {
    name: `test.listen-${organization.slug}`,
    entity: 'Customer',
    actions: ['created'],
    run: async ({ organizationId }, { id }) => void heard.push({ organizationId, id }),
  };
  const services = { ...desk.services, subgraphs: [{ listeners: [listener] }] };
  const context = createContext(services, systemCaller(organization.id), 'test');
  const work = async () => onTestFinished((await startWorker(services)).stop);
  return { heard, listener, context, work };
}

describe('a transaction', () => {
  it('commits a change with its audit entry, event and jobs, or none of them', async () => {
    const organization = await desk.createOrganization();
    const { heard, context, work } = withListener(organization);
    const changes = await organization.owner.subscribe('subscription { recordChanged { entityId } }');

    const undone = context.transaction(async (tx) => {
      await tx.transaction((joined) => customers.create(joined, { name: 'Undone' }));
      throw new Error('Changed my mind');
    });
    await expect(undone).rejects.toThrow('Changed my mind');
    const { id } = await context.transaction((tx) => customers.create(tx, { name: 'Kept' }));
    await work();
    await desk.runJobs();

    expect(await changes.next()).toEqual({ recordChanged: { entityId: id } });
    expect(heard).toEqual([{ organizationId: organization.id, id }]);
    expect(await context.db.customer.findMany()).toMatchObject([{ id }]);
    expect(await context.db.auditEntry.findMany({ where: { entityType: 'Customer' } })).toMatchObject([
      { entityId: id },
    ]);
  });
});

describe('jobs', () => {
  it('replace one that waits under the same key, but not that of another organisation', async () => {
    const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
    const { heard, listener, work } = withListener(ours);
    const queue = ({ system }, id) =>
      system.transaction((tx) => enqueue(tx, listener, { id }, { key: 'daily' }));
    await queue(ours, 'replaced');
    await queue(ours, 'ours');
    await queue(theirs, 'theirs');
    await work();
    await desk.runJobs();

    expect(heard.map(({ id }) => id).sort()).toEqual(['ours', 'theirs']);
  });

  it('are taken back from a worker that was killed', async () => {
    const { heard, listener, context, work } = withListener(await desk.createOrganization());
    await context.transaction((tx) => enqueue(tx, listener, { id: 'abandoned' }));
    await desk.services.database.pool.query(
      `update graphile_worker._private_jobs set locked_by = 'pool-killed', locked_at = now(), attempts = 1 where run_at <= now()`,
    );
    await work();

    await expect.poll(() => heard).toMatchObject([{ id: 'abandoned' }]);
  });
});

describe('an idempotency key', () => {
  const create = ({ system }, input) =>
    system.transaction((tx) =>
      idempotently(tx, { operation: 'createCustomer', entity: customers, input }, () =>
        customers.create(tx, { name: input.name }),
      ),
    );
  const input = { name: 'Acme', idempotencyKey: 'one' };

  it('creates once, however many retries arrive together', async () => {
    const organization = await desk.createOrganization();
    const results = await Promise.all(Array.from({ length: 15 }, () => create(organization, input)));

    expect(new Set(results.map(({ id }) => id)).size).toBe(1);
    expect(await organization.system.db.customer.count()).toBe(1);
  });

  it('refuses a different request, and means nothing to another organisation', async () => {
    const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
    await create(ours, input);

    await expect(create(ours, { ...input, name: 'Other' })).rejects.toMatchObject({
      extensions: { code: 'CONFLICT' },
    });
    expect(await create(theirs, input)).toMatchObject({ organizationId: theirs.id });
  });
});
