import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import {
  column,
  createTally,
  defineImporter,
  needed,
  type RowValues,
} from '../../../platform/imports/importer.ts';
import { Lookup, customerColumn, lookUpCustomers } from '../../../platform/imports/lookup.ts';
import { email, instant, line } from '../../../platform/input/fields.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { classify } from '../classification/classify.ts';
import { ensureContact } from '../mail/filing/senders.ts';
import { messages } from '../messages/message.ts';
import { recountMessages } from '../messages/recount.ts';
import { defaultResolution } from '../service-levels/due-times.ts';
import { subject, tags } from './inputs.ts';
import { unusedTicketNumber } from './ticket-number.ts';
import { lockTicket, tickets } from './ticket.ts';

const longText = z.string().max(1_000_000);

const columns = {
  number: column(
    line(40).overwrite((number) => number.replace(/^(\d+)\.0+$/, '$1')),
    'code',
    'ticket, ticket number, ticket id, ticket no, numéro',
  ),
  subject: column(subject, 'text', 'title, sujet, objet, onderwerp'),
  body: column(longText, 'text', 'body.text, description'),
  'contact.email': column(email, 'text', 'email, requester, requester email, from'),
  'contact.name': column(line(200), 'text', 'contact, requester name'),
  customer: customerColumn,
  assignee: column(line(254), 'text', 'assignee.email, assignee.name, assigneeId, agent, owner'),
  team: column(line(200), 'text', 'team.name, teamId, group'),
  status: column(line(200), 'text', 'status.name, statusId, state, statut'),
  priority: column(line(200), 'text', 'priority.name, priorityId, priorité'),
  category: column(line(200), 'text', 'category.name, categoryId, catégorie'),
  tags: column(tags, 'list', 'labels'),
  openedAt: column(instant, 'instant', 'created at, created, opened, date'),
  closedAt: column(instant, 'instant', 'closed, solved at, resolved at'),
  isOpen: column(z.boolean(), 'boolean', 'open'),
  'message.content': column(
    longText,
    'text',
    'message, message.content.text, message body, message text, comment',
  ),
  'message.author': column(email, 'text', 'author, author email, message from'),
  'message.createdAt': column(instant, 'instant', 'message date, sent at'),
  'message.isInternal': column(z.boolean(), 'boolean', 'isInternal, internal, private'),
};

type Row = RowValues<typeof columns>;

/** What other help desks call a ticket that is closed or new. Here those are no statuses. */
const CLOSED = /^(closed|solved|resolved|done|ferme|resolu|gesloten)$/;
const OPEN = /^(open|new|ouvert|nouveau)$/;

async function lookUps(tx: Transaction) {
  const { db } = tx;
  const named = <Item extends { id: string; name: string }>(noun: string, items: Item[]) =>
    new Lookup(noun, items, ({ name }) => [name]);
  return {
    customers: await lookUpCustomers(tx),
    users: new Lookup(
      'user',
      await db.user.findMany({ select: { id: true, name: true, email: true } }),
      (user) => [user.email, user.name],
    ),
    teams: named('team', await db.team.findMany()),
    statuses: named('status', await db.ticketStatus.findMany()),
    priorities: named('priority', await db.ticketPriority.findMany()),
    categories: named('category', await db.ticketCategory.findMany()),
  };
}
type Known = Awaited<ReturnType<typeof lookUps>>;

async function findTicket(tx: Transaction, row: Row): Promise<Ticket | null> {
  const { number, subject, openedAt, body = '' } = row;
  if (number) {
    const ticket = await tx.db.ticket.findFirst({ where: { number } });
    if (ticket && subject && ticket.subject !== subject && ticket.origin !== 'IMPORT')
      throw conflict(`Ticket ${number} is here already, about "${ticket.subject}".`, 'number');
    return ticket;
  }
  const email = row['contact.email'];
  const alike = await tx.db.ticket.findMany({
    where: { subject: needed(subject, 'subject'), openedAt, ...(email && { contact: { email } }) },
  });
  return alike.find((ticket) => toText(storedRichText(ticket.body)) === toText(fromText(body))) ?? null;
}

/** Writes the ticket as it was, where `openTicket` would apply today's defaults, contracts and notices. */
async function addTicket(tx: Transaction, known: Known, row: Row): Promise<Ticket> {
  const { openedAt = tx.clock.now(), status, tags } = row;
  const subject = needed(row.subject, 'subject');
  const isOpen = row.isOpen ?? !(row.closedAt ?? CLOSED.test(fold(status ?? '')));
  const closedAt = isOpen ? null : (row.closedAt ?? openedAt);
  if (openedAt > tx.clock.now()) throw invalidField('openedAt', 'This is in the future.');
  if (closedAt && closedAt < openedAt)
    throw invalidField('closedAt', 'This is before the ticket was opened.');

  const customerId = known.customers.require(row.customer, 'customer')?.id ?? null;
  const contact = await ensureContact(
    tx,
    { senderAddress: row['contact.email'] ?? null, senderName: row['contact.name'] ?? null },
    customerId,
  );
  const isState = [OPEN, CLOSED].some((words) => words.test(fold(status ?? '')));
  const assigneeId = known.users.require(row.assignee, 'assignee')?.id;

  const ticket = await tickets.create(
    tx,
    {
      ...{ subject, tags, openedAt, isOpen, closedAt, assigneeId, origin: 'IMPORT', createdAt: openedAt },
      number: row.number ?? (await unusedTicketNumber(tx)),
      body: fromText(row.body ?? ''),
      customerId: customerId ?? contact?.customerId,
      contactId: contact?.id,
      teamId: known.teams.require(row.team, 'team')?.id,
      assignedAt: assigneeId && openedAt,
      awaitingReplySince: isOpen ? openedAt : null,
      expectedResolutionAt: await defaultResolution(tx, openedAt),
      ...(await classify(tx, {
        statusId: (isState ? known.statuses.find(status, 'status') : known.statuses.require(status, 'status'))
          ?.id,
        priorityId: known.priorities.require(row.priority, 'priority')?.id,
        categoryId: known.categories.require(row.category, 'category')?.id,
      })),
    },
    'imported',
  );
  if (contact) await tx.db.ticketContact.createMany({ data: { ticketId: ticket.id, contactId: contact.id } });
  return ticket;
}

/** An author who is no user is the customer's. Nothing is mailed, and nothing is left unread. */
async function addPastMessage(
  tx: Transaction,
  known: Known,
  ticketId: string,
  row: Row,
  content: RichText,
): Promise<void> {
  const ticket = await lockTicket(tx, ticketId, 'number');
  const {
    'message.author': author,
    'message.isInternal': isInternal,
    'message.createdAt': createdAt = ticket.lastMessageAt ?? ticket.openedAt,
  } = row;
  if (createdAt > tx.clock.now()) throw invalidField('message.createdAt', 'This is in the future.');

  const user = known.users.find(author, 'message.author');
  const contact =
    author && !user && !isInternal
      ? await ensureContact(tx, { senderAddress: author, senderName: null }, null)
      : null;
  await messages.create(
    tx,
    {
      ...{ ticketId, content, createdAt, origin: 'IMPORT', kind: isInternal ? 'NOTE' : 'COMMENT' },
      ...{ authorId: user?.id, contactId: contact?.id, isFromCustomer: contact !== null, seenAt: createdAt },
    },
    'imported',
  );

  const isReply = !contact && !isInternal;
  const isLatest = !isInternal && createdAt >= (ticket.lastMessageAt ?? createdAt);
  await tickets.update(
    tx,
    ticket,
    {
      ...(await recountMessages(tx, ticketId)),
      ...(isReply &&
        createdAt < (ticket.firstResponseAt ?? tx.clock.now()) && { firstResponseAt: createdAt }),
      ...(isLatest &&
        ticket.isOpen && { awaitingReplySince: isReply ? null : (ticket.awaitingReplySince ?? createdAt) }),
    },
    'imported',
  );
}

/** One row for each message. A ticket that is here already only gains the messages that it lacks. */
export const ticketImport = defineImporter({
  resource: 'tickets',
  permission: 'support:manage',
  columns,
  async begin(tx) {
    const [known, tally] = [await lookUps(tx), createTally()];

    return async (row) => {
      const found = await findTicket(tx, row);
      const { id: ticketId } = found ?? (await addTicket(tx, known, row));
      if (row['message.content'] === undefined) return { outcome: found ? 'skipped' : 'created' };

      const content = fromText(row['message.content']);
      const createdAt = row['message.createdAt'];
      const stored = await tx.db.message.count({
        where: { ticketId, createdAt, content: { equals: content } },
      });
      if (tally([ticketId, createdAt, content]) <= stored) return { outcome: 'skipped' };
      await addPastMessage(tx, known, ticketId, row, content);
      return { outcome: found ? 'updated' : 'created' };
    };
  },
});
