import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { id, instant } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { createMessageInput } from '../messages/inputs.ts';
import { tickets } from '../tickets/ticket.ts';
import { lockCurrentTicket, prepareMessage } from './prepare-message.ts';

// What another subgraph needs in order to plan work on a ticket.

query(builder, 'lockedTicket', {
  description: "The ticket, or the one that it was merged into, locked until the caller's transaction ends.",
  isInternal: true,
  permission: 'support:read',
  type: typeOf(builder, tickets),
  args: { id },
  resolve: (context, args) => context.transaction((tx) => lockCurrentTicket(tx, args.id)),
});

mutation(builder, 'prepareMessage', {
  description:
    "Refuses a message that could not be sent now, keeps its uploads until `sendAt`, and returns its ticket's id.",
  isInternal: true,
  permission: 'support:write',
  type: 'ID',
  args: { input: createMessageInput, sendAt: instant },
  resolve: (tx, { input, sendAt }) => prepareMessage(tx, input, sendAt),
});
