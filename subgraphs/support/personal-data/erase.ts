import type { Transaction } from '../../../platform/context.ts';
import { Prisma } from '../../../platform/database/generated/client.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import {
  ERASED,
  idsOf,
  mentionsOf,
  othersAmong,
  type Person,
  type Traces,
} from '../../../platform/personal-data.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { tickets } from '../tickets/ticket.ts';
import { tracesOfDeletedTickets } from './deleted-tickets.ts';
import { holdingsOf } from './find.ts';

/** Takes their address off what is otherwise someone else's. */
async function dropAddresses({ db }: Transaction, person: Person): Promise<void> {
  const theirs = { hasSome: person.addresses };
  for (const { id, recipients, cc } of await db.incomingMail.findMany({
    where: { OR: [{ recipients: theirs }, { cc: theirs }] },
  })) {
    await db.incomingMail.update({
      where: { id },
      data: { recipients: othersAmong(recipients, person), cc: othersAmong(cc, person) },
    });
  }
  for (const { id, alertAddresses } of await db.supportContract.findMany({
    where: { alertAddresses: theirs },
  })) {
    await db.supportContract.update({
      where: { id },
      data: { alertAddresses: othersAmong(alertAddresses, person) },
    });
  }
  await db.mailbox.updateMany({
    where: { OR: mentionsOf(person).map((lastSkippedMail) => ({ lastSkippedMail })) },
    data: { lastSkippedMail: null },
  });
}

/** Tickets and messages stay, without their words, so that time, points and reports still add up. */
export async function eraseSupportData(tx: Transaction, person: Person): Promise<Traces> {
  const { db } = tx;
  for (const { id } of person.tickets) await tickets.lockIfPresent(tx, id);
  const held = await holdingsOf(tx, person);
  const among = (rows: { id: string }[]) => ({ in: idsOf(rows) });
  const body = fromText(ERASED) as Prisma.InputJsonObject;

  await db.attachment.deleteMany({ where: { id: among(held.attachments) } });
  await db.incomingMail.deleteMany({ where: { id: among(held.mails) } });
  await db.ticketVisitor.deleteMany({ where: { id: among(held.visitors) } });
  await db.smsDelivery.deleteMany({ where: { id: among(held.texts) } });
  await db.translation.deleteMany({
    where: { OR: [{ ticketId: among(held.tickets) }, { messageId: among(held.messages) }] },
  });
  await db.ticketRating.updateMany({
    where: { id: among(held.ratings) },
    data: { comment: null, searchText: '' },
  });
  await db.message.updateMany({
    where: { id: among(held.messages) },
    data: {
      content: body,
      translatedContent: Prisma.DbNull,
      translatedLanguage: null,
      metadata: Prisma.DbNull,
      searchText: '',
    },
  });
  for (const { id, number, tags } of held.tickets) {
    await db.ticket.update({
      where: { id },
      data: { subject: ERASED, body, searchText: searchTextOf([ERASED, number, tags]) },
    });
  }
  await dropAddresses(tx, person);

  const touchedIds = [...idsOf(held.tickets), ...held.messages.map(({ ticketId }) => ticketId)];
  const touched = await db.ticket.findMany({ where: { id: { in: touchedIds } } });
  for (const ticket of touched) await tickets.announce(tx, ticket, 'contactErased');

  const forwarded = touched.filter(({ id }) =>
    held.messages.some((message) => message.isCopiedToSales && message.ticketId === id),
  );
  const deleted = await tracesOfDeletedTickets(tx, person);
  return {
    // A ticket's history repeats the comment of its rating.
    recordIds: [
      ...deleted.recordIds,
      ...(Object.values(held) as { id: string }[][]).flatMap(idsOf),
      ...held.ratings.map(({ ticketId }) => ticketId),
    ],
    fileIds: [
      ...deleted.fileIds,
      ...held.attachments.map(({ fileId }) => fileId),
      ...held.mails.map(({ rawFileId }) => rawFileId),
    ],
    subjectMarks: [
      ...deleted.subjectMarks,
      ...held.tickets.map(({ number }) => `[#${number}]`),
      ...[...held.tickets, ...forwarded].map(({ number }) => `(${number})`),
    ],
  };
}
