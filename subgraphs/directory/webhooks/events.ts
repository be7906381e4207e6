import { ID_ONLY, webhookEventsOf, type WebhookEvent } from '../../../platform/events/webhook-event.ts';
import { contacts } from '../contacts/contact.ts';
import { customers } from '../customers/customer.ts';

export const webhookEvents: WebhookEvent[] = [
  ...webhookEventsOf(
    customers,
    { ...ID_ONLY, name: (customer) => customer.name, vatNumber: (customer) => customer.vatNumber },
    {
      'customer.created': { description: 'A customer was added.', actions: ['created'] },
      'customer.updated': { description: 'A customer was changed.', actions: ['updated'] },
      'customer.deleted': { description: 'A customer was deleted.', actions: ['deleted'], fields: ID_ONLY },
    },
  ),
  ...webhookEventsOf(
    contacts,
    {
      ...ID_ONLY,
      customerId: (contact) => contact.customerId,
      name: (contact) => contact.name,
      email: (contact) => contact.email,
      phone: (contact) => contact.phone,
    },
    {
      'contact.created': { description: 'A contact was added.', actions: ['created'] },
      'contact.updated': { description: 'A contact was changed.', actions: ['updated'] },
      'contact.deleted': { description: 'A contact was deleted.', actions: ['deleted'], fields: ID_ONLY },
      'contact.erased': {
        description: "A contact's personal data was erased. Erase your copy too.",
        actions: ['erased'],
        fields: ID_ONLY,
      },
    },
  ),
];
