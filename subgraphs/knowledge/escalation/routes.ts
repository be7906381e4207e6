import { z } from 'zod';
import { blankable } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { segment } from '../widget/identity.ts';
import { openRoute } from '../widget/open-route.ts';
import { availabilityFor } from './availability.ts';
import { escalate, escalateInput } from './escalate.ts';

export const escalationRoutes: Route[] = [
  // No token belongs in an address, so this takes the segment at its word. It only informs.
  openRoute('GET', 'availability', z.object({ segment: blankable(segment) }), (context, given) =>
    availabilityFor(context, given.segment ?? null, true),
  ),
  openRoute('POST', 'tickets', escalateInput, async (context, given) => {
    const { token, ...ticket } = await escalate(context, given);
    return { token, ticket };
  }),
];
