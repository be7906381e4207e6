import type { Context } from '../../../platform/context.ts';
import type { Message } from '../../../platform/database/generated/client.ts';
import { idsOf, type Person } from '../../../platform/personal-data.ts';
import { attachmentPath } from '../attachments/attachment.ts';
import { holdingsOf } from './find.ts';

export async function collectSupportData(
  context: Context,
  person: Person,
): Promise<Record<string, object[]>> {
  const held = await holdingsOf(context, person);
  const fromStaff = await context.db.message.findMany({
    where: {
      id: { notIn: idsOf(held.messages) },
      isFromCustomer: false,
      OR: [{ ticketId: { in: idsOf(held.tickets) } }, { recipientId: person.contactId }],
    },
    orderBy: { id: 'asc' },
  });
  const shown = ({ ticketId, createdAt, kind, isFromCustomer, content, metadata, deletedAt }: Message) => ({
    ticketId,
    createdAt,
    kind,
    isFromCustomer,
    content,
    metadata,
    deletedAt,
  });

  return {
    tickets: held.tickets.map(({ id, number, subject, body, tags, openedAt, closedAt }) => ({
      id,
      number,
      subject,
      body,
      tags,
      openedAt,
      closedAt,
    })),
    messages: held.messages.map(shown),
    messagesFromStaff: fromStaff.map(shown),
    mailsReceived: held.mails.map(
      ({ createdAt, senderName, senderAddress, recipients, cc, subject, body, quotation }) => ({
        createdAt,
        senderName,
        senderAddress,
        recipients,
        cc,
        subject,
        body,
        quotation,
      }),
    ),
    attachments: held.attachments.map(({ id, ticketId, createdAt, filename, description }) => ({
      ticketId,
      createdAt,
      filename,
      description,
      url: context.services.settings.publicUrl + attachmentPath(id),
    })),
    widgetRequests: held.visitors,
    ratings: held.ratings,
    textMessages: held.texts.map(({ createdAt, phone, text, status }) => ({
      createdAt,
      phone,
      text,
      status,
    })),
  };
}
