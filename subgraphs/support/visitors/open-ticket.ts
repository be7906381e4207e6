import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { TicketVisitor } from '../../../platform/database/generated/client.ts';
import { forbidden } from '../../../platform/errors.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { internalInput } from '../../../platform/input/define.ts';
import { idempotencyKey } from '../../../platform/input/fields.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { ruleFor } from '../segments/segment-rule.ts';
import { openTicket } from '../tickets/open-ticket.ts';
import { askForConfirmation } from './confirmation-mail.ts';
import { contactFor } from './contact.ts';
import { ticketVisitors } from './visitor.ts';

const optional = z.string().optional();

export const requestInput = internalInput('VisitorRequestInput', 'What the widget has checked already.', {
  subject: z.string(),
  message: z.string(),
  details: optional,
  name: optional,
  email: optional,
  externalId: optional,
  segment: optional,
  route: optional,
  locale: optional,
  isSigned: z.boolean().describe('The host vouches for the name and the address.'),
  isSegmentSigned: z.boolean(),
  idempotencyKey: idempotencyKey.describe('A digest of the sender, their key and all that they wrote.'),
});

type Request = z.output<typeof requestInput>;

function bodyOf(message: string, details?: string): RichText {
  const context = details ? [{ type: 'blockquote', content: fromText(details).content }] : [];
  return { type: 'doc', content: [...(fromText(message).content ?? []), ...context] };
}

async function open(
  tx: Transaction,
  { details, ...given }: Omit<Request, 'idempotencyKey'>,
): Promise<TicketVisitor> {
  const rule = await ruleFor(tx, given.segment, given.isSegmentSigned);
  if (rule?.redirectUrl) throw forbidden(`Please ask your question at ${rule.redirectUrl}`);

  const contact = given.isSigned && given.email ? await contactFor(tx, given.email, given.name) : null;
  const ticket = await openTicket(
    tx,
    {
      subject: given.subject,
      body: bodyOf(given.message, details),
      contactId: contact?.id,
      priorityId: rule?.priorityId,
      teamId: rule?.teamId,
    },
    'WIDGET',
  );
  const visitor = await ticketVisitors.create(tx, { ...given, ticketId: ticket.id, contactId: contact?.id });
  return contact ? visitor : askForConfirmation(tx, visitor, ticket);
}

export interface Opened {
  visitor: TicketVisitor;
  /** False for a repeat of an earlier request. */
  isNew: boolean;
}

export async function openVisitorTicket(
  tx: Transaction,
  { idempotencyKey, ...request }: Request,
): Promise<Opened> {
  let isNew = false;
  const once = { operation: 'openVisitorTicket', entity: ticketVisitors, input: { idempotencyKey } };
  const visitor = await idempotently(tx, once, () => {
    isNew = true;
    return open(tx, request);
  });
  return { visitor, isNew };
}
