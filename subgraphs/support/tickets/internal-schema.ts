import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { internalInput } from '../../../platform/input/define.ts';
import { id, idempotencyKey, text } from '../../../platform/input/fields.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { builder } from '../builder.ts';
import { subject } from './inputs.ts';
import { openTicket } from './open-ticket.ts';
import { tickets } from './ticket.ts';

mutation(builder, 'openInternalTicket', {
  description: 'Opens a ticket that has no contact, so that nothing on it is mailed to one.',
  isInternal: true,
  permission: 'support:write',
  type: typeOf(builder, tickets),
  args: {
    input: internalInput('OpenInternalTicketInput', 'Work that Ledgerdesk itself has found for staff.', {
      subject,
      customerId: id.optional().describe('Whom it is about. Time on it is not billed to them.'),
      text: text(50_000).min(1),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'openInternalTicket', entity: tickets, input }, () =>
      openTicket(
        tx,
        {
          subject: input.subject,
          body: fromText(input.text),
          ...(input.customerId && { customerId: input.customerId, contractId: null, isBillable: false }),
        },
        'SYSTEM',
      ),
    ),
});
