import { z } from 'zod';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { blankable, color, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { currentSettings, knowledgeSettings } from './settings.ts';

const KnowledgeSettings = declareEntity(builder, knowledgeSettings, {
  description: 'How the help centre looks, and how articles are searched and reviewed.',
  fields: (t) => ({
    helpCentreTitle: t.exposeString('helpCentreTitle', {
      nullable: true,
      description: "Without it, the help centre bears the organisation's name.",
    }),
    color: t.exposeString('color', { description: "The organisation's colour, like #1a7f64." }),
    isIndexable: t.exposeBoolean('isIndexable', {
      description: 'Whether search engines are asked to list the help centre.',
    }),
    reviewAfterDays: t.exposeInt('reviewAfterDays', {
      description: 'How long after its last review a published article needs another.',
    }),
    semanticWeight: t.exposeFloat('semanticWeight', {
      description: 'The share of a search score that comes from meaning, from 0 to 1. Words give the rest.',
    }),
  }),
});

query(builder, 'knowledgeSettings', {
  description: "The organisation's knowledge settings.",
  permission: 'knowledge:read',
  type: KnowledgeSettings,
  resolve: currentSettings,
});

mutation(builder, 'updateKnowledgeSettings', {
  description: 'Changes the knowledge settings.',
  permission: 'organization:manage',
  type: KnowledgeSettings,
  args: {
    input: updateInput('UpdateKnowledgeSettingsInput', {
      helpCentreTitle: blankable(line(100)),
      color,
      isIndexable: z.boolean(),
      reviewAfterDays: z.int().min(1).max(3650),
      semanticWeight: z.number().min(0).max(1),
    }),
  },
  async resolve(tx, args) {
    const { id } = await currentSettings(tx);
    return knowledgeSettings.update(tx, await knowledgeSettings.lock(tx, id), args.input);
  },
});
