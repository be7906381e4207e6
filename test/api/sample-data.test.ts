import { expect, it } from 'vitest';
import { loadSampleData } from '../../subgraphs/directory/organizations/load-sample-data.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

it('loads with no user behind it, as `ledgerdesk demo` does, and queues no mail to be sent', async () => {
  const { owner, system } = await desk.createOrganization();
  await system.transaction(loadSampleData);
  await desk.runJobs();

  const lists = [
    'customers',
    'tickets',
    'supportContracts',
    'schedules',
    'articles',
    'invoices',
    'incomingMails',
    'attachments',
    'billingRuns',
  ];
  const counts = await owner.run(`{ ${lists.map((list) => `${list} { totalCount }`).join(' ')} }`);
  expect(lists.filter((list) => counts[list].totalCount === 0)).toEqual([]);
  expect(await system.db.outgoingMail.count({ where: { status: 'WAITING' } })).toBe(0);
});
