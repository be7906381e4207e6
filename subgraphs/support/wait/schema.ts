import { z } from 'zod';
import { query } from '../../../platform/graphql/operations.ts';
import { builder } from '../builder.ts';
import { availabilityFor, type Availability } from './availability.ts';

const AvailabilityType = builder.objectRef<Availability>('SegmentAvailability').implement({
  description: 'How soon a new ticket would be answered.',
  permission: 'support:read',
  inaccessible: true,
  fields: (t) => ({
    isOpen: t.exposeBoolean('isOpen'),
    hasAgentsOnline: t.exposeBoolean('hasAgentsOnline'),
    expectedWaitMinutes: t.exposeInt('expectedWaitMinutes', { nullable: true }),
    opensAt: t.expose('opensAt', { type: 'DateTime', nullable: true }),
    redirectUrl: t.exposeString('redirectUrl', { nullable: true }),
  }),
});

query(builder, 'segmentAvailability', {
  description: 'What a ticket of this segment would meet if it were opened now.',
  isInternal: true,
  permission: 'support:read',
  type: AvailabilityType,
  args: { segment: z.string().optional(), isSigned: z.boolean() },
  resolve: (context, { segment, isSigned }) => availabilityFor(context, segment, isSigned),
});
