import { query, stagedMutation } from '../../../platform/graphql/operations.ts';
import { builder } from '../builder.ts';
import { visitorInput, visitorOf } from '../widget/visitor.ts';
import { availabilityFor, type Availability } from './availability.ts';
import { escalate, escalateInput } from './escalate.ts';

const SupportAvailability = builder.objectRef<Availability>('SupportAvailability').implement({
  description: "How soon a visitor's ticket would be answered.",
  permission: 'public',
  fields: (t) => ({
    isOpen: t.exposeBoolean('isOpen', { description: 'Within business hours, or there are none.' }),
    hasAgentsOnline: t.exposeBoolean('hasAgentsOnline', {
      description: 'Whether an agent who could take the ticket is online and on shift.',
    }),
    expectedWaitMinutes: t.exposeInt('expectedWaitMinutes', {
      description: 'On the clock, closed hours included. Null when there is nothing to go by.',
      nullable: true,
    }),
    opensAt: t.expose('opensAt', { type: 'DateTime', nullable: true, description: 'Null while open.' }),
    redirectUrl: t.exposeString('redirectUrl', {
      description: 'Where this visitor should ask instead. With one, `escalateToTicket` is refused.',
      nullable: true,
    }),
  }),
});

// Support owns this type, and fills it in from the token.
const VisitorTicket = builder
  .objectRef<{ token: string }>('VisitorTicket')
  .implement({ permission: 'public', fields: (t) => ({ token: t.exposeString('token') }) });

builder.asEntity(VisitorTicket, {
  key: builder.selection<{ token: string }>('token'),
  resolveReference: (reference) => reference,
});

query(builder, 'supportAvailability', {
  description: 'What a visitor can expect if they contact support now.',
  permission: 'public',
  type: SupportAvailability,
  args: { visitor: visitorInput },
  async resolve(context, args) {
    const { segment, identity } = await visitorOf(context, args.visitor);
    return availabilityFor(context, segment, Boolean(identity?.segment));
  },
});

stagedMutation(builder, 'escalateToTicket', {
  description: 'Opens a ticket for a visitor. Keep its `token`: nothing else reaches the ticket.',
  permission: 'public',
  type: VisitorTicket,
  args: { input: escalateInput },
  resolve: (context, args) => escalate(context, args.input),
});
