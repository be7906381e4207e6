import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Prisma } from '../../platform/database/generated/client.ts';
import { plainSelect } from '../../platform/database/plain-select.ts';
import { findRows, tableOf } from '../../platform/entities/model.ts';
import { loadSampleData } from '../../subgraphs/directory/organizations/load-sample-data.ts';
import { tickets } from '../../subgraphs/support/tickets/ticket.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const BY_ID = [{ id: 'asc' }];
const ORDINARY = { noNullPrototype: true };
let system, stranger;
beforeAll(async () => {
  ({ system } = await desk.createOrganization());
  stranger = (await desk.createOrganization()).system;
  await system.transaction(loadSampleData);
  await desk.runJobs();
});

describe('a read that goes past Prisma', () => {
  it('gives the values that Prisma gives, in every table', async () => {
    const models = Object.values(Prisma.ModelName).filter((name) => 'id' in Prisma[`${name}ScalarFieldEnum`]);
    let filled = 0;
    for (const name of models) {
      const search = { where: {}, orderBy: BY_ID, take: 30 };
      let expected;
      const statements = await desk.statementsDuring(
        async () => (expected = await tableOf(system.db, name).findMany(search)),
      );
      const table = /FROM ("\w+"\."\w+")/.exec(statements.join())[1];
      expect(await findRows(system, { name, table }, search), name).toStrictEqual(expected);
      if (expected.length > 0) filled++;
    }
    expect(filled).toBeGreaterThan(50);
  });

  it('picks the rows that Prisma picks, and none of another organisation', async () => {
    const all = await system.db.ticket.findMany();
    const valueOf = (field) => fc.constantFrom(undefined, ...all.map((ticket) => ticket[field]));
    const present = (field) => valueOf(field).filter((value) => value !== null);
    const leaf = fc.record({ isOpen: fc.boolean(), assigneeId: valueOf('assigneeId') }, ORDINARY);
    const { where } = fc.letrec((tie) => ({
      where: fc.record(
        {
          isOpen: valueOf('isOpen'),
          organizationId: fc.constantFrom(undefined, system.organizationId),
          assigneeId: fc.oneof(valueOf('assigneeId'), fc.record({ not: valueOf('assigneeId') }, ORDINARY)),
          origin: fc.record({ in: fc.subarray(['MAIL', 'API', 'BACK_OFFICE']) }, ORDINARY),
          openedAt: fc.dictionary(fc.constantFrom('lt', 'lte', 'gt', 'gte'), present('openedAt'), ORDINARY),
          AND: tie('list'),
          OR: fc.oneof({ arbitrary: fc.array(leaf, { minLength: 1, maxLength: 3 }), weight: 8 }, tie('list')),
        },
        { requiredKeys: [], ...ORDINARY },
      ),
      list: fc.oneof({ maxDepth: 2 }, fc.constant(undefined), fc.array(tie('where'), { maxLength: 2 })),
    }));

    let plain = 0;
    await fc.assert(
      fc.asyncProperty(where, fc.nat(2), async (where, skip) => {
        const search = { where, orderBy: [{ openedAt: 'desc' }, ...BY_ID], skip, take: 8 };
        if (plainSelect(tickets, system.organizationId, search)) plain++;
        expect(await findRows(system, tickets, search)).toEqual(await system.db.ticket.findMany(search));
        expect(await findRows(stranger, tickets, search)).toEqual([]);
      }),
      { seed: 11, numRuns: 150 },
    );
    expect(plain).toBeGreaterThan(40);
  });

  it('keeps instants from the first to the last year', async () => {
    const { id } = await system.db.ticket.findFirst();
    for (const openedAt of [
      '0001-01-01T00:00:00.000Z',
      '0099-12-31T23:59:59.010Z',
      '9999-12-31T23:59:59.999Z',
    ]) {
      await system.db.ticket.update({ where: { id }, data: { openedAt } });
      expect((await tickets.load(system, id)).openedAt.toISOString()).toBe(openedAt);
    }
  });
});
