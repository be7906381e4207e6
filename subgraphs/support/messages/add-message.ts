import type { Transaction } from '../../../platform/context.ts';
import type {
  Contact,
  Message,
  MessageKind,
  Origin,
  Prisma,
  Ticket,
} from '../../../platform/database/generated/client.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { invalidField } from '../../../platform/errors.ts';
import { claimAttachments } from '../attachments/attachment.ts';
import { statusIdOn } from '../classification/classify.ts';
import { requireContacts } from '../directory.ts';
import { originOf } from '../origin.ts';
import { activeMemberIds } from '../teams/team.ts';
import { closeTicket, reopenTicket } from '../tickets/close-ticket.ts';
import { checkMayJoin, contactsOf, mayJoin, setContacts } from '../tickets/contacts.ts';
import { lockTicket, notifyAbout, tickets } from '../tickets/ticket.ts';
import { showToVisitors } from '../visitors/audience.ts';
import { copyToSales } from './copy-to-sales.ts';
import type { NewMessage } from './inputs.ts';
import { messages } from './message.ts';
import { recipientsOf, sendToContacts } from './send-to-contacts.ts';

function kindOf({ kind, isInternal, contactId }: NewMessage): MessageKind {
  const chosen = kind ?? (isInternal ? 'NOTE' : 'COMMENT');
  if (isInternal !== undefined && isInternal !== (chosen === 'NOTE')) {
    throw invalidField('isInternal', 'Notes are internal, and nothing else is.');
  }
  if (chosen === 'NOTE' && contactId)
    throw invalidField('contactId', 'A contact cannot write an internal note.');
  return chosen;
}

async function senderOf(
  tx: Transaction,
  ticket: Ticket,
  { contactId }: NewMessage,
  origin: Origin,
): Promise<Contact | undefined> {
  const [sender] = await requireContacts(tx, contactId ? [contactId] : [], 'contactId');
  // Mail is recorded as whoever sent it. Only joining the ticket's contacts is kept to the customer's people.
  if (!sender || origin === 'MAIL') return sender;
  const isOnTicket = (await contactsOf(tx, ticket.id)).some(({ id }) => id === sender.id);
  if (!isOnTicket) checkMayJoin([sender], ticket.customerId, 'contactId');
  return sender;
}

/** Notes and automatic replies leave the status and the response times alone. */
async function effectsOf(tx: Transaction, ticket: Ticket, message: Message): Promise<Changes<'Ticket'>> {
  const at = message.createdAt;
  const counted = { messageCount: ticket.messageCount + 1, lastMessageAt: at };
  if (message.isFromCustomer) {
    const statusId = await statusIdOn(tx, 'CUSTOMER_REPLIED');
    return {
      ...counted,
      statusId,
      hasUnreadReplies: true,
      awaitingReplySince: ticket.awaitingReplySince ?? at,
      awaitingCustomerSince: null,
    };
  }
  if (message.kind === 'NOTE' || message.origin === 'SYSTEM') return counted;
  const statusId = await statusIdOn(tx, 'AGENT_REPLIED');
  return {
    ...counted,
    statusId,
    firstResponseAt: ticket.firstResponseAt ?? at,
    awaitingReplySince: null,
    ...(ticket.isOpen && { awaitingCustomerSince: at, closureWarnings: [] }),
  };
}

async function notifyStaff(
  tx: Transaction,
  ticket: Ticket,
  { isFromCustomer }: Message,
  given: NewMessage,
): Promise<void> {
  const { notifyAssignee = isFromCustomer, notifyTeam = isFromCustomer && !ticket.assigneeId } = given;
  await notifyAbout(tx, ticket, isFromCustomer ? 'CUSTOMER_REPLIED' : 'MESSAGE_ADDED', [
    notifyAssignee ? ticket.assigneeId : null,
    ...(notifyTeam ? await activeMemberIds(tx, ticket.teamId) : []),
  ]);
}

/** The one way in which a message joins a ticket. A customer's message reopens it and cancels a pending closure. */
export async function addMessage(
  tx: Transaction,
  given: NewMessage,
  origin: Origin = originOf(tx.caller),
): Promise<Message> {
  const kind = kindOf(given);
  let ticket = await lockTicket(tx, given.ticketId, 'ticketId');
  const sender = await senderOf(tx, ticket, given, origin);
  const isFromCustomer = sender !== undefined || origin === 'MAIL' || origin === 'WIDGET';
  await requireContacts(tx, given.recipientId ? [given.recipientId] : [], 'recipientId');
  const parent = await messages.requireIfGiven(tx, given.parentId, 'parentId');
  if (parent && parent.ticketId !== ticket.id)
    throw invalidField('parentId', 'That message is on another ticket.');
  const recipients = isFromCustomer ? [] : await recipientsOf(tx, ticket, kind, given);
  if (given.cc?.length && (recipients.length === 0 || kind === 'SMS')) {
    throw invalidField('cc', 'Only a message that is mailed to a contact can be copied to others.');
  }

  let message = await messages.create(tx, {
    ticketId: ticket.id,
    kind,
    origin,
    content: given.content,
    translatedContent: given.translatedContent,
    translatedLanguage: given.translatedLanguage,
    ruleName: given.ruleName,
    isFromCustomer,
    isCopiedToSales: given.notifySales,
    authorId: isFromCustomer ? null : tx.caller.userId,
    contactId: sender?.id,
    recipientId: recipients.length > 0 ? given.recipientId : null,
    parentId: given.parentId,
    metadata: given.metadata as Prisma.InputJsonObject | undefined,
  });
  await claimAttachments(tx, given.attachmentIds, { ticketId: ticket.id, messageId: message.id });
  await showToVisitors(tx, message, given);

  if (isFromCustomer) ticket = await reopenTicket(tx, ticket);
  if (sender && mayJoin(sender, ticket.customerId)) {
    ticket = await setContacts(tx, ticket, [...(await contactsOf(tx, ticket.id)), sender]);
  }
  ticket = await tickets.update(tx, ticket, await effectsOf(tx, ticket, message), 'messageAdded');
  if (recipients.length > 0) message = await sendToContacts(tx, ticket, message, recipients, given.cc);
  if (given.notifySales) await copyToSales(tx, ticket, message);
  await notifyStaff(tx, ticket, message, given);
  if (given.close) await closeTicket(tx, ticket);
  return message;
}
