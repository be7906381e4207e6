import { expect, it } from 'vitest';
import { withConnection } from '../../../platform/database/held-connection.ts';
import { dice } from '../../bench/statistics.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const QUEUES = {
  total: '{}',
  open: '{ isOpen: true }',
  closed: '{ isOpen: false }',
  unassigned: '{ isOpen: true, isAssigned: false }',
  mine: '{ isOpen: true, isMine: true }',
  inMyTeams: '{ isOpen: true, isInMyTeams: true }',
};

it('equals the length of each queue after writers race, roll back and delete', async () => {
  const { owner, system, addUser } = await desk.createOrganization();
  const agent = await addUser('AGENT');
  const team = await owner.create('Team', { name: 'Desk', memberIds: [agent.id] });
  const ids = [];
  while (ids.length < 12)
    ids.push((await owner.create('Ticket', { subject: 'Help', body: { text: 'Help' } })).id);

  const roll = dice(3);
  const change = () => ({
    isOpen: roll(4) > 1,
    assigneeId: [null, agent.id, owner.id][roll(3) - 1],
    teamId: [null, team.id][roll(2) - 1],
  });
  const regret = new Error('Roll back.');
  await Promise.all(
    ids.map(async (id) => {
      for (let round = 0; round < 25; round++) {
        await system
          .transaction(async ({ db }) => {
            await db.ticket.update({ where: { id }, data: change() });
            if (round % 7 === 0) throw regret;
          })
          .catch((error) => expect(error).toBe(regret));
      }
    }),
  );
  await owner.run('mutation ($id: ID!) { deleteTicket(id: $id) }', { id: ids[0] });

  const lists = Object.entries(QUEUES).map(
    ([name, filter]) => `${name}: tickets(filter: ${filter}) { totalCount }`,
  );
  const { ticketCounts, ...lengths } = await agent.run(
    `{ ticketCounts { ${Object.keys(QUEUES).join(' ')} } ${lists.join(' ')} }`,
  );
  for (const name of Object.keys(QUEUES)) expect(ticketCounts[name], name).toBe(lengths[name].totalCount);
  expect(ticketCounts.total).toBe(11);
});

it('keeps few rows, however many changes there were', async () => {
  const { owner, system } = await desk.createOrganization();
  const { id } = await owner.create('Ticket', { subject: 'Help', body: { text: 'Help' } });
  await withConnection(desk.services.database.connection, async (client) => {
    await client.query('select setseed(0.5); set synchronous_commit = off');
    for (let change = 0; change < 300; change++)
      await client.query('update support.tickets set is_open = not is_open where id = $1', [id]);
  });

  expect(await system.db.ticketTally.count()).toBeLessThan(300);
  expect(await owner.run('{ ticketCounts { open closed } }')).toEqual({
    ticketCounts: { open: 1, closed: 0 },
  });
});
