import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { SegmentRule } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { blankable, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { priorities } from '../classification/entities.ts';
import { teams } from '../teams/team.ts';
import { segmentRules } from './segment-rule.ts';

const webAddress = line(500).refine(
  (url) => /^https?:\/\//i.test(url) && URL.canParse(url),
  'Give an address that starts with https:// or http://.',
);

async function check(
  tx: Transaction,
  values: Partial<SegmentRule>,
  current: SegmentRule | null,
): Promise<void> {
  await priorities.requireIfGiven(tx, values.priorityId, 'priorityId');
  await teams.requireIfGiven(tx, values.teamId, 'teamId');

  const { segment = current?.segment ?? null } = values;
  const rival = await tx.db.segmentRule.findFirst({ where: { segment } });
  if (rival && rival.id !== current?.id)
    throw conflict(`There is already a rule for ${segment ?? 'everyone else'}.`, 'segment');
}

declareReferenceTable(builder, segmentRules, {
  description: 'Where the help widget sends the requests of one kind of visitor.',
  writePermission: 'support:manage',
  input: {
    segment: blankable(line(100).toLowerCase()).describe('Null is for everyone whom no other rule takes.'),
    priorityId: id.nullish(),
    teamId: id.nullish(),
    redirectUrl: blankable(webAddress),
    requiresIdentity: z.boolean().optional().describe('True by default.'),
  },
  list: { sort: { SEGMENT: 'searchText' }, defaultSort: { field: 'SEGMENT', direction: 'ASC' } },
  fields: (t) => ({
    segment: t.exposeString('segment', {
      description: 'In lower case. Null is for everyone whom no other rule takes.',
      nullable: true,
    }),
    priority: t.field({
      description: 'Null leaves the default.',
      type: typeOf(builder, priorities),
      nullable: true,
      resolve: (rule, _, context) => priorities.load(context, rule.priorityId),
    }),
    team: t.field({
      type: typeOf(builder, teams),
      nullable: true,
      resolve: (rule, _, context) => teams.load(context, rule.teamId),
    }),
    redirectUrl: t.exposeString('redirectUrl', {
      description: 'Where these visitors ask instead, such as a forum. They cannot open a ticket.',
      nullable: true,
    }),
    requiresIdentity: t.exposeBoolean('requiresIdentity', {
      description:
        'It applies only when the segment is in a signed identity. Anyone can claim an unsigned one.',
    }),
  }),
  beforeSave: (tx, values, current) => check(tx, values as Partial<SegmentRule>, current),
});
