import type { Transaction } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { escapeLike, searchTextOf } from '../../../platform/entities/search-text.ts';
import { outgoingMails, type MailAttachment } from '../../../platform/mail/outgoing-mail.ts';
import {
  ERASED,
  idsOf,
  othersAmong,
  withoutAddresses,
  type Person,
  type Traces,
} from '../../../platform/personal-data.ts';
import { mailsTo } from './person.ts';

/**
 * A mail to the person alone, or about one of their tickets, is emptied and never leaves. Any other only
 * loses their address. The rows stay, since messages and invoices point to them.
 */
export async function eraseMail(
  tx: Transaction,
  person: Person,
  subjectMarks: string[],
): Promise<Required<Omit<Traces, 'subjectMarks'>>> {
  const { db } = tx;
  const marked = await db.$sql<{ id: string }>(
    (own) => sql`select id::text from ${own(outgoingMails)} mail
      where subject like any (${subjectMarks.map((mark) => `%${escapeLike(mark)}%`)}::text[])`,
  );
  const markedIds = new Set(idsOf(marked));
  const mails = await db.outgoingMail.findMany({
    where: { OR: [mailsTo(person), { id: { in: [...markedIds] } }] },
  });

  const fileIds: string[] = [];
  for (const mail of mails) {
    const recipients = othersAmong(mail.recipients, person);
    const isEmptied = recipients.length === 0 || markedIds.has(mail.id);
    const subject = isEmptied ? ERASED : mail.subject;
    if (isEmptied) fileIds.push(...(mail.attachments as MailAttachment[]).map(({ fileId }) => fileId));

    await db.outgoingMail.update({
      where: { id: mail.id },
      data: {
        recipients,
        subject,
        cc: othersAmong(mail.cc, person),
        lastError: mail.lastError && withoutAddresses(mail.lastError, person),
        searchText: searchTextOf([subject, recipients]),
        ...(isEmptied && {
          text: ERASED,
          html: null,
          attachments: [],
          references: [],
          isConfidential: false,
        }),
        ...(isEmptied && mail.status !== 'SENT' && { status: 'WITHHELD' }),
      },
    });
  }

  const suppressions = await db.suppressedAddress.findMany({ where: { address: { in: person.addresses } } });
  await db.suppressedAddress.deleteMany({ where: { id: { in: idsOf(suppressions) } } });
  await db.deliveryEvent.deleteMany({ where: { recipient: { in: person.addresses } } });
  return { fileIds, recordIds: idsOf(suppressions) };
}
