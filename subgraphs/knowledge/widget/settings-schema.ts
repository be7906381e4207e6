import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { invalidField } from '../../../platform/errors.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { decimal, line } from '../../../platform/input/fields.ts';
import { encrypt, randomToken } from '../../../platform/secrets.ts';
import { builder } from '../builder.ts';
import { publicAddressesOf } from '../help-centre/addresses.ts';
import { siteOf } from '../help-centre/site.ts';
import { currentWidgetSettings, linksOf, widgetSettings, type QuickLink } from './settings.ts';

const MAX_LINKS = 5;

const QuickLinkType = builder.objectRef<QuickLink>('QuickLink').implement({
  description: 'A link on the first view of the widget, such as to a status page.',
  permission: 'public',
  fields: (t) => ({ label: t.exposeString('label'), url: t.exposeString('url') }),
});

const WidgetSettings = declareEntity(builder, widgetSettings, {
  description: 'What the help widget offers, and what its answers may cost.',
  fields: (t) => ({
    scriptUrl: t.string({
      description: 'The address of the script that adds the widget to a page.',
      async resolve(_, __, context) {
        const [{ base }, { slug }] = await Promise.all([publicAddressesOf(context), siteOf(context)]);
        return `${base.origin}/api/kb/widget.js?org=${slug}`;
      },
    }),
    isAnswering: t.exposeBoolean('isAnswering', { description: 'Whether visitors may ask for an answer.' }),
    isEscalating: t.exposeBoolean('isEscalating', { description: 'Whether visitors may open a ticket.' }),
    isIdentityRequired: t.exposeBoolean('isIdentityRequired', {
      description: 'Whether only visitors with a signed identity may open a ticket.',
    }),
    hasIdentitySecret: t.boolean({
      description: 'Whether `rotateWidgetIdentitySecret` has made one.',
      resolve: (settings) => settings.identitySecret !== null,
    }),
    opensTicketsForWrongAnswers: t.exposeBoolean('opensTicketsForWrongAnswers', {
      description: 'Whether an answer that is rated unhelpful, with a comment, opens an internal ticket.',
    }),
    minConfidence: t.exposeFloat('minConfidence', {
      description: 'From 0 to 1. Below it, an answer says that it is unsure, and the model is not asked.',
    }),
    dailyTokenBudget: t.exposeInt('dailyTokenBudget', {
      description: "How many of the model's tokens answers may use in a day. After that, they quote.",
    }),
    inputTokenPrice: t.field({
      resolve: (settings) => settings.inputTokenPrice.toFixed(),
      type: 'Decimal',
      description: "What a million tokens sent to the model cost, in the organisation's currency.",
    }),
    outputTokenPrice: t.field({
      resolve: (settings) => settings.outputTokenPrice.toFixed(),
      type: 'Decimal',
      description: 'What a million tokens written by the model cost.',
    }),
    retentionDays: t.exposeInt('retentionDays', { description: 'How long events and answers are kept.' }),
    links: t.field({
      description: `Up to ${MAX_LINKS}, shown on the first view.`,
      type: [QuickLinkType],
      resolve: linksOf,
    }),
  }),
});

const price = decimal({ digits: 6, decimals: 6 }).refine((value) => Number(value) >= 0, 'At least 0.');

const link = input('QuickLinkInput', 'A link on the first view of the widget.', {
  label: line(40),
  url: line(500).refine(
    (url) => URL.canParse(url) && /^(https?|mailto):$/.test(new URL(url).protocol),
    'Give an address that starts with https://, http:// or mailto:.',
  ),
});

async function change(tx: Transaction, changes: Changes<'WidgetSettings'>, action?: string) {
  const current = await widgetSettings.lock(tx, (await currentWidgetSettings(tx)).id);
  if (changes.isIdentityRequired && !current.identitySecret)
    throw invalidField('isIdentityRequired', 'Make an identity secret first, or nobody could open a ticket.');
  return widgetSettings.update(tx, current, changes, action);
}

query(builder, 'widgetSettings', {
  description: "The organisation's widget settings.",
  permission: 'knowledge:read',
  type: WidgetSettings,
  resolve: currentWidgetSettings,
});

mutation(builder, 'updateWidgetSettings', {
  description: 'Changes the widget settings.',
  permission: 'organization:manage',
  type: WidgetSettings,
  args: {
    input: updateInput('UpdateWidgetSettingsInput', {
      isAnswering: z.boolean(),
      isEscalating: z.boolean(),
      isIdentityRequired: z.boolean(),
      opensTicketsForWrongAnswers: z.boolean(),
      minConfidence: z.number().min(0).max(1),
      dailyTokenBudget: z.int().min(0).max(1_000_000_000),
      inputTokenPrice: price,
      outputTokenPrice: price,
      retentionDays: z.int().min(1).max(3650),
      links: z.array(link).max(MAX_LINKS),
    }),
  },
  resolve: (tx, args) => change(tx, args.input),
});

mutation(builder, 'rotateWidgetIdentitySecret', {
  description:
    'Makes the secret with which a host signs its users in, and returns it this once. Tokens signed with the last one stop working.',
  permission: 'organization:manage',
  type: 'String',
  async resolve(tx) {
    const secret = randomToken();
    await change(tx, { identitySecret: encrypt(tx.services.settings.secretKey, secret) }, 'rotatedSecret');
    return secret;
  },
});
