import type { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { AutomationRule } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import type { ruleFields } from './inputs.ts';
import { checkLinks, rules } from './rule.ts';

const MAX_RULES = 200;
const POSITION_STEP = 10;

type NewRule = z.output<z.ZodObject<typeof ruleFields>>;

export async function createRule(tx: Transaction, given: NewRule): Promise<AutomationRule> {
  await checkLinks(tx, 'conditions', given.conditions);
  await checkLinks(tx, 'actions', given.actions);
  await lockName(tx, rules.table);
  const existing = await tx.db.automationRule.aggregate({ _count: true, _max: { position: true } });
  if (existing._count >= MAX_RULES) {
    throw limitExceeded('automation rules', `An organisation has at most ${MAX_RULES} automation rules.`);
  }
  return rules.create(tx, {
    ...given,
    position: given.position ?? (existing._max.position ?? 0) + POSITION_STEP,
  });
}

/** Only what is given is checked, so a broken rule can still be switched off. New rows clear its error. */
export async function updateRule(
  tx: Transaction,
  id: string,
  given: Partial<NewRule>,
): Promise<AutomationRule> {
  const rule = await rules.lock(tx, id);
  await checkLinks(tx, 'conditions', given.conditions);
  await checkLinks(tx, 'actions', given.actions);
  const isRewritten = given.conditions ?? given.actions;
  return rules.update(tx, rule, { ...given, ...(isRewritten && { lastError: null, lastErrorAt: null }) });
}
