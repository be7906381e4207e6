import type { Context } from '../../../platform/context.ts';
import type {
  Attachment,
  IncomingMail,
  Message,
  SmsDelivery,
  Ticket,
  TicketRating,
  TicketVisitor,
} from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { idsOf, type Person } from '../../../platform/personal-data.ts';

type Known = Omit<Person, 'tickets'>;

const visitorsWhoAre = ({ contactId, addresses }: Known): Where<'TicketVisitor'> => ({
  OR: [{ contactId }, { email: { in: addresses } }],
});

const digitsOf = (phone: string) => phone.replace(/\(0\)|\D/g, '').replace(/^0+/, '');

export async function ticketsOf({ db }: Context, person: Known): Promise<Person['tickets']> {
  const { contactId, addresses } = person;
  const visitors = await db.ticketVisitor.findMany({
    where: { ...visitorsWhoAre(person), openingMessageId: null },
  });
  const openingMails = await db.incomingMail.findMany({
    where: { senderAddress: { in: addresses }, status: 'FILED', messageId: null },
    select: { ticketId: true },
  });
  // A message that was split off stays, hidden, on the ticket that it became.
  const hidden = await db.message.findMany({ where: { contactId, deletedAt: { not: null } } });

  const ids = [...visitors, ...openingMails].flatMap(({ ticketId }) => ticketId ?? []);
  const splitOff = hidden.map(({ ticketId, createdAt }) => ({ id: ticketId, openedAt: createdAt }));
  return db.ticket.findMany({
    where: { OR: [{ contactId }, { id: { in: ids } }, ...splitOff] },
    select: { id: true, number: true },
    orderBy: { id: 'asc' },
  });
}

export interface Holdings {
  tickets: Ticket[];
  /** What they wrote, and what was filled in for them from a template. */
  messages: Message[];
  mails: IncomingMail[];
  attachments: Attachment[];
  visitors: TicketVisitor[];
  ratings: TicketRating[];
  texts: SmsDelivery[];
}

/** The rows that are the person's. The export shows the same ones that erasure clears. */
export async function holdingsOf({ db }: Context, person: Person): Promise<Holdings> {
  const { contactId, addresses, phones } = person;
  const orderBy = { id: 'asc' } as const;
  const ticketId = { in: idsOf(person.tickets) };
  const tickets = await db.ticket.findMany({ where: { id: ticketId }, orderBy });
  const visitors = await db.ticketVisitor.findMany({ where: visitorsWhoAre(person), orderBy });
  const shown = await db.visitorMessage.findMany({
    where: { visitorId: { in: idsOf(visitors) }, message: { origin: 'WIDGET', contactId: null } },
  });
  const mails = await db.incomingMail.findMany({
    where: {
      OR: [
        { senderAddress: { in: addresses } },
        { message: { contactId } },
        { ticketId, status: 'FILED', messageId: null },
        // A bounce quotes the mail that it is about.
        { outgoingMail: { recipients: { hasSome: addresses } } },
      ],
    },
    orderBy,
  });

  const messageIds = [
    ...[...shown, ...mails.filter(({ status }) => status === 'FILED')].map(({ messageId }) => messageId),
    ...visitors.map(({ openingMessageId }) => openingMessageId),
  ].filter((id) => id !== null);
  // A merge copies a ticket's opening request into a message of the same time.
  const mergedOpenings = tickets.flatMap(({ mergedIntoId, openedAt, origin }) =>
    mergedIntoId ? { ticketId: mergedIntoId, createdAt: openedAt, origin } : [],
  );
  const messages = await db.message.findMany({
    where: {
      OR: [{ contactId }, { id: { in: messageIds } }, { ticketId, origin: 'SYSTEM' }, ...mergedOpenings],
    },
    orderBy,
  });

  const attachments = await db.attachment.findMany({
    where: {
      OR: [
        { messageId: { in: idsOf(messages) } },
        { incomingMailId: { in: idsOf(mails) } },
        { ticketId, messageId: null },
      ],
    },
    orderBy,
  });
  const ratings = await db.ticketRating.findMany({
    where: { OR: [{ contactId }, { ticketId, contactId: null }] },
    orderBy,
  });
  const numbers = await db.smsDelivery.groupBy({ by: ['phone'] });
  const theirNumbers = numbers
    .map(({ phone }) => phone)
    .filter((phone) => phones.map(digitsOf).includes(digitsOf(phone)));
  const texts = await db.smsDelivery.findMany({ where: { phone: { in: theirNumbers } }, orderBy });
  return { tickets, messages, mails, attachments, visitors, ratings, texts };
}
