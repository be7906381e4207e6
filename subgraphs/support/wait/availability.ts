import { MINUTE } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { classify } from '../classification/classify.ts';
import { answeringUsers } from '../directory.ts';
import { ruleFor } from '../segments/segment-rule.ts';
import { hoursOf } from '../service-levels/business-time.ts';
import { levelFor } from '../service-levels/match-level.ts';
import { calendars } from '../service-levels/service-level.ts';
import { estimateWait, type Estimate } from './estimate.ts';
import { recentWait } from './history.ts';

const MAX_AGENTS = 1000;

const AVAILABLE = graphql(`
  query AgentsAtWork($among: [ID!]!) {
    availableUserIds(among: $among, orUnscheduled: true)
  }
`);

async function isAnyoneOnline(context: Context, teamId?: string | null): Promise<boolean> {
  const members = teamId ? await context.db.teamMember.findMany({ where: { teamId } }) : undefined;
  const agents = await context.db.user.findMany({
    where: {
      ...(await answeringUsers(context)),
      ...(members && { id: { in: members.map(({ userId }) => userId) } }),
    },
    select: { id: true },
    take: MAX_AGENTS,
  });
  const among = agents.map(({ id }) => id);
  return Boolean((await callSubgraph(context, 'scheduling', AVAILABLE, { among })).availableUserIds?.length);
}

export interface Availability extends Estimate {
  hasAgentsOnline: boolean;
  redirectUrl: string | null;
}

/** What a ticket of this segment would meet if it were opened now. */
export async function availabilityFor(
  context: Context,
  segment: string | undefined,
  isSigned: boolean,
): Promise<Availability> {
  const rule = await ruleFor(context, segment, isSigned);
  const { priorityId = null } = await classify(context, { priorityId: rule?.priorityId });
  const level = await levelFor(context, { priorityId, contractId: null });
  const hours = hoursOf(await calendars.load(context, level?.calendarId));
  const [hasAgentsOnline, usual] = await Promise.all([
    isAnyoneOnline(context, rule?.teamId),
    recentWait(context, priorityId, hours),
  ]);

  const target = level?.firstResponseMinutes ? level.firstResponseMinutes * MINUTE : null;
  const estimate = estimateWait({ now: context.clock.now(), hours, hasAgentsOnline, usual, target });
  return { ...estimate, hasAgentsOnline, redirectUrl: rule?.redirectUrl ?? null };
}
