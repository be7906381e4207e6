import type { Context } from '../../../platform/context.ts';
import type { Message, TicketVisitor } from '../../../platform/database/generated/client.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { tickets } from '../tickets/ticket.ts';
import { fileLine } from './files.ts';
import { spelledOut } from './spelled-out.ts';

export const MAX_SHOWN_MESSAGES = 200;

export interface Remark {
  id: string;
  isFromVisitor: boolean;
  authorName: string | null;
  text: string;
  createdAt: Date;
}

/** All that a visitor is told of a ticket. */
export interface Conversation {
  number: string;
  subject: string;
  isClosed: boolean;
  isEmailConfirmed: boolean;
  isConfirmationSent: boolean;
  messages: Remark[];
}

/** An edit leaves the translation as it was, and may have been made to take something back. */
const wordingOf = ({ content, translatedContent, editedAt }: Message) =>
  storedRichText(editedAt ? content : (translatedContent ?? content));

export async function conversationOf(context: Context, visitor: TicketVisitor): Promise<Conversation> {
  const { db } = context;
  const [ticket, organization, latest] = await Promise.all([
    tickets.require(context, visitor.ticketId),
    currentOrganization(context),
    db.message.findMany({
      where: {
        readers: { some: { visitorId: visitor.id } },
        // A customer's message is hidden only by a split, which should not take the visitor's words from them.
        OR: [{ deletedAt: null }, { isFromCustomer: true }],
      },
      include: { author: { select: { name: true } }, attachments: { orderBy: { id: 'asc' } } },
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
      take: MAX_SHOWN_MESSAGES,
    }),
  ]);

  const { id, name, message: text, createdAt } = visitor;
  const later = latest.reverse().map((message) => ({
    id: message.id,
    isFromVisitor: message.isFromCustomer,
    authorName: message.isFromCustomer ? name : (message.author?.name ?? organization.name),
    text: [
      spelledOut(wordingOf(message)),
      ...message.attachments.map((file) => fileLine(context, organization.slug, visitor, file)),
    ]
      .filter(Boolean)
      .join('\n\n'),
    createdAt: message.createdAt,
  }));
  return {
    number: ticket.number,
    subject: visitor.subject,
    isClosed: !ticket.isOpen,
    isEmailConfirmed: visitor.contactId !== null,
    isConfirmationSent: visitor.confirmationSentAt !== null,
    messages: [{ id, isFromVisitor: true, authorName: name, text, createdAt }, ...later],
  };
}
