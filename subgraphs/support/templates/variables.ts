import type { Context } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { currentOrganization, requireCustomer } from '../../../platform/directory.ts';
import { priorities, statuses } from '../classification/entities.ts';
import { requireContacts } from '../directory.ts';
import { teams } from '../teams/team.ts';

export const VARIABLES = {
  'ticket.number': "The ticket's six-character number.",
  'ticket.subject': "The ticket's subject.",
  'ticket.status': "The name of the ticket's status.",
  'ticket.priority': "The name of the ticket's priority.",
  'ticket.team': "The name of the ticket's team.",
  'customer.name': "The customer's name.",
  'contact.name': "The main contact's name.",
  'contact.email': "The main contact's mail address.",
  'contact.phone': "The main contact's phone number.",
  'agent.name': "Who uses the template. For a rule, the ticket's assignee.",
  'agent.email': 'Their mail address.',
  'organization.name': "Your organisation's name.",
};

export const needsTicket = (name: string): boolean => name.startsWith('ticket.');

/** Whom a template is filled in for. What is left out is taken from the ticket, then from the contact. */
export interface Addressee {
  ticket?: Ticket | null;
  customerId?: string;
  contactId?: string;
}

export async function valuesFor(
  context: Context,
  { ticket, ...given }: Addressee,
): Promise<Record<keyof typeof VARIABLES, string | null | undefined>> {
  const { db, caller } = context;
  const contactId = given.contactId ?? ticket?.contactId;
  const [contact] = await requireContacts(context, contactId ? [contactId] : [], 'contactId');
  const customerId = given.customerId ?? ticket?.customerId ?? contact?.customerId;
  const customer = customerId ? await requireCustomer(context, customerId) : null;
  const agentId = caller.userId ?? ticket?.assigneeId;
  const agent = agentId ? await db.user.findFirst({ where: { id: agentId } }) : null;

  return {
    'ticket.number': ticket?.number,
    'ticket.subject': ticket?.subject,
    'ticket.status': (await statuses.load(context, ticket?.statusId))?.name,
    'ticket.priority': (await priorities.load(context, ticket?.priorityId))?.name,
    'ticket.team': (await teams.load(context, ticket?.teamId))?.name,
    'customer.name': customer?.name,
    'contact.name': contact?.name,
    'contact.email': contact?.email,
    'contact.phone': contact?.phone,
    'agent.name': agent?.name,
    'agent.email': agent?.email,
    'organization.name': (await currentOrganization(context)).name,
  };
}
