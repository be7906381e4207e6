import type { Context } from '../../../platform/context.ts';
import { loggedStates, type LoggedState } from '../../../platform/entities/audit.ts';
import { idsOf, type Person, type Traces } from '../../../platform/personal-data.ts';
import { attachments } from '../attachments/attachment.ts';
import { incomingMails } from '../mail/incoming-mail.ts';
import { messages } from '../messages/message.ts';
import { ratings } from '../ratings/rating.ts';
import { tickets } from '../tickets/ticket.ts';
import { ticketVisitors } from '../visitors/visitor.ts';

/** A deleted ticket leaves its text in the audit log and the outbox, and its files in the store. */
export async function tracesOfDeletedTickets(context: Context, person: Person): Promise<Required<Traces>> {
  const logged = (entity: { name: string }, values: Record<string, string[]>) =>
    loggedStates(context, entity.name, values);
  const column = (states: LoggedState[], name: string) =>
    states.map((state) => state[name]).filter((value) => typeof value === 'string');

  const contactId = [person.contactId];
  const visitors = await logged(ticketVisitors, { contactId, email: person.addresses });
  const opened = await logged(tickets, { contactId });
  const everTheirs = [...idsOf(opened), ...column(visitors, 'ticketId')];
  const present = new Set(
    idsOf(await context.db.ticket.findMany({ where: { id: { in: everTheirs } }, select: { id: true } })),
  );
  const ticketId = everTheirs.filter((id) => !present.has(id));
  const numbers = column(await logged(tickets, { id: ticketId }), 'number');

  const written = await logged(messages, { contactId, ticketId });
  const rated = await logged(ratings, { contactId, ticketId });
  const mails = await logged(incomingMails, { senderAddress: person.addresses });
  const files = await logged(attachments, {
    ticketId,
    messageId: idsOf(written),
    incomingMailId: idsOf(mails),
  });
  return {
    recordIds: [...ticketId, ...[visitors, written, rated, mails, files].flatMap(idsOf)],
    fileIds: [...column(mails, 'rawFileId'), ...column(files, 'fileId')],
    subjectMarks: numbers.flatMap((number) => [`[#${number}]`, `(${number})`, `Reminder: ${number} `]),
  };
}
