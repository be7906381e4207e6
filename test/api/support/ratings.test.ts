import { afterEach, expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';
import { configure, createHelpdesk, notificationKinds, ratingLinks } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const answer = (link, fields, client = desk.anonymous) =>
  client.fetch(link, { method: 'POST', body: new URLSearchParams(fields) });

async function closedTicket() {
  const help = await createHelpdesk(desk, { name: 'Fix <it> & Co' });
  await configure(help, { isRatingOn: true });
  const ticket = await help.openTicket({ subject: 'Private subject', assigneeId: help.agent.id });
  await help.act('closeTicket', ticket);
  const [link] = await ratingLinks(help);
  return { help, ticket, link };
}

it('asks once for each ticket, and not while off, after a merge or for one that is born closed', async () => {
  const { help, ticket } = await closedTicket();
  await help.act('reopenTicket', ticket);
  await help.act('closeTicket', ticket);
  await help.openTicket({ close: true });
  await help.agent.create('InvoicingTicket', {
    customerId: help.customer.id,
    contactId: help.contact.id,
    minutes: 5,
  });
  await help.act('closeTicket', await help.openTicket({ contactId: null }));
  const [source, target] = [await help.openTicket(), await help.openTicket()];
  await help.agent.run(`mutation { mergeTickets(id: "${source.id}", intoId: "${target.id}") { id } }`);
  await configure(help, { isRatingOn: false });
  await help.act('closeTicket', target);

  const outbox = await help.outbox();
  expect(outbox).toMatchObject([
    { recipients: [help.contact.email], subject: `How did we do? [#${ticket.number}]` },
  ]);
  expect(JSON.stringify(outbox)).not.toContain('token=');
});

it('records nothing on a GET, and shows only the number of the ticket', async () => {
  const { help, ticket, link } = await closedTicket();
  const html = await (await desk.anonymous.fetch(`${link}&score=1`)).text();
  expect(html).toContain(ticket.number);
  expect(html).toContain('Fix &lt;it&gt; &amp; Co');
  expect(html).not.toMatch(/Private subject|offline|Bakery|Test agent|<script/);
  expect(await help.read(ticket, 'rating { id }')).toEqual({ rating: null });
  expect(JSON.stringify(desk.logs)).not.toContain(link.split('=')[1]);
});

it('keeps one rating for a ticket, the latest, whoever is signed in', async () => {
  const { help, ticket, link } = await closedTicket();
  const other = await createHelpdesk(desk);
  const statuses = await Promise.all([2, 3].map(async (score) => (await answer(link, { score })).status));
  expect(statuses).toEqual([200, 200]);
  await answer(link, { score: 5, comment: '</textarea>Très\r\nbien' }, other.owner);

  expect(await help.read(ticket, 'isOpen rating { score comment contact { id } }')).toEqual({
    isOpen: false,
    rating: { score: 5, comment: '</textarea>Très\nbien', contact: { id: help.contact.id } },
  });
  expect(await (await desk.anonymous.fetch(link)).text()).toContain('&lt;/textarea&gt;Très');
  expect(await notificationKinds(help.agent)).toEqual(['TICKET_RATED']);
  const counts = `{ all: ticketRatings { totalCount } low: ticketRatings(filter: { score: 1 }) { totalCount }
    found: ticketRatings(filter: { q: "tres", assigneeId: "${help.agent.id}" }) { totalCount } }`;
  const count = async ({ owner }) =>
    Object.values(await owner.run(counts)).map(({ totalCount }) => totalCount);
  expect([await count(help), await count(other)]).toEqual([
    [1, 0, 1],
    [0, 0, 0],
  ]);
});

it('explains a bad answer and keeps what was typed', async () => {
  const { help, ticket, link } = await closedTicket();
  for (const [fields, problem] of [
    [{ comment: 'Kept' }, 'Choose one of the five'],
    [{ score: 6, comment: 'Kept' }, 'Choose one of the five'],
    [{ score: 4, comment: 'Kept'.repeat(501) }, 'At most 2000 characters.'],
  ]) {
    const response = await answer(link, fields);
    expect(response.status).toBe(400);
    expect(await response.text()).toMatch(new RegExp(`${problem}.*>${fields.comment}<`, 's'));
  }
  expect(await help.read(ticket, 'rating { id }')).toEqual({ rating: null });
});

it('refuses a link that is damaged, expired or of a deleted ticket', async () => {
  const { help, ticket, link } = await closedTicket();
  const statusOf = async (path) => [
    (await desk.anonymous.fetch(path)).status,
    (await answer(path, { score: 1 })).status,
  ];
  for (const path of ['/rate', link.slice(0, -1), `${link}&token=x`])
    expect(await statusOf(path)).toEqual([404, 404]);

  desk.clock.advance(30 * DAY);
  expect(await statusOf(link)).toEqual([410, 410]);
  expect(await help.read(ticket, 'rating { id }')).toEqual({ rating: null });
  desk.clock.reset();
  await answer(link, { score: 3 });
  await help.act('deleteTicket', ticket, '', help.owner);
  expect(await statusOf(link)).toEqual([404, 404]);
});
