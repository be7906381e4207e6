import type { Context } from '../../../platform/context.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { asWidget } from './as-widget.ts';

const AVAILABILITY = graphql(`
  query SegmentAvailability($segment: String, $isSigned: Boolean!) {
    segmentAvailability(segment: $segment, isSigned: $isSigned) {
      isOpen
      hasAgentsOnline
      expectedWaitMinutes
      opensAt
      redirectUrl
    }
  }
`);

export interface Availability {
  isOpen: boolean;
  hasAgentsOnline: boolean;
  expectedWaitMinutes: number | null;
  opensAt: Date | null;
  redirectUrl: string | null;
}

export async function availabilityFor(
  context: Context,
  segment: string | null,
  isSigned: boolean,
): Promise<Availability> {
  const { widget } = await asWidget(context);
  const found = (await callSubgraph(widget, 'support', AVAILABILITY, { segment, isSigned }))
    .segmentAvailability;
  if (!found) throw new Error('Support gave no availability.');
  const { expectedWaitMinutes = null, opensAt, redirectUrl = null } = found;
  return { ...found, expectedWaitMinutes, redirectUrl, opensAt: opensAt ? new Date(opensAt) : null };
}
