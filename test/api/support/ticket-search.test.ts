import { v7 as newId } from 'uuid';
import { beforeAll, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const SEARCH = `query ($filter: TicketFilter) {
  tickets(filter: $filter, sort: { field: SUBJECT }, first: 100) { totalCount nodes { subject } }
}`;

// More tickets than the search takes as its sample, so that rare words go through the index.
const written = Array.from({ length: 260 }, (_, n) => ({
  subject: `t${String(n).padStart(3, '0')}`,
  own: `${n % 4 === 0 ? 'printer' : 'screen'} ${n === 7 ? 'zebra 50%' : ''}`,
  reply: `${n % 5 === 0 ? 'toner' : 'cable'} ${n === 20 || n === 21 ? 'zebra' : ''} ${n === 30 ? 'q7' : ''}`,
  deleted: 'zebra toner hidden',
}));

let owner;
beforeAll(async () => {
  for (const organization of [await desk.createOrganization(), await desk.createOrganization()]) {
    const { db } = organization.system;
    const rows = written.map((row) => ({ ...row, id: newId() }));
    const dates = { openedAt: new Date(), expectedResolutionAt: new Date() };
    await db.ticket.createMany({
      data: rows.map(({ id, subject, own }) => ({
        ...{ id, subject, number: subject, body: {}, origin: 'API', tags: ['all'], ...dates },
        searchText: `${subject}\n${own}`,
      })),
    });
    await db.message.createMany({
      data: rows.flatMap(({ id, reply, deleted }) =>
        [{ searchText: reply }, { searchText: deleted, deletedAt: new Date() }].map((text) => ({
          ...{ ticketId: id, kind: 'COMMENT', origin: 'API', content: {} },
          ...text,
        })),
      ),
    });
    ({ owner } = organization);
  }
});

it.each(['printer', 'toner', 'zebra', 'ebr', 'zebra toner', 'printer toner', 'q7', '50%', '5_%', 'hidden'])(
  'finds %s the same, whether the words are common or rare and whatever else is filtered',
  async (q) => {
    const expected = written
      .filter(({ own, reply }) => q.split(' ').every((word) => `${own} ${reply}`.includes(word)))
      .map(({ subject }) => ({ subject }));

    for (const filter of [{ q }, { q, isOpen: true }, { q, tag: 'all' }])
      expect((await owner.run(SEARCH, { filter })).tickets).toEqual({
        totalCount: expected.length,
        nodes: expected,
      });
  },
);
