import type { Context } from '../../../platform/context.ts';
import type { SegmentRule } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const segmentRules = new Entity({
  model: 'SegmentRule',
  table: 'support.segment_rules',
  permission: 'support:read',
  label: ({ segment }) => segment ?? 'Everyone else',
  search: ['segment'],
});

/** The segment's own rule, unless it asks for a signature that is missing. Otherwise the rule for everyone else. */
export async function ruleFor(
  { db }: Context,
  segment: string | null | undefined,
  isSigned: boolean,
): Promise<SegmentRule | undefined> {
  const own = segment ? [{ segment, ...(!isSigned && { requiresIdentity: false }) }] : [];
  const rules = await db.segmentRule.findMany({ where: { OR: [...own, { segment: null }] } });
  return rules.find((rule) => rule.segment !== null) ?? rules[0];
}
