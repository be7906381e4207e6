import { z } from 'zod';
import { enumType } from '../../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { date, id, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { mandates } from '../../mandates/mandate.ts';
import { euroAmount, statementText, twikeyMutation, twikeyQuery } from './graphql.ts';
import { subscriptionsOf, type TwikeySubscription } from './schedule.ts';
import { twikeyMandate } from './subjects.ts';
import { RECURRENCES, actOnSubscription, createSubscription, updateSubscription } from './subscriptions.ts';

const RECURRENCE_NAMES = Object.keys(RECURRENCES) as (keyof typeof RECURRENCES)[];

const recurrence = enumeration(
  'TwikeyRecurrence',
  'How often a subscription debits.',
  Object.fromEntries(RECURRENCE_NAMES.map((name) => [name, undefined])) as Record<
    keyof typeof RECURRENCES,
    undefined
  >,
);

const SubscriptionType = builder.objectRef<TwikeySubscription>('TwikeySubscription').implement({
  description: 'Debits that Twikey makes by itself under a mandate.',
  permission: 'billing:read',
  fields: (t) => ({
    reference: t.exposeString('ref', { nullable: true, description: 'Names it among those of its mandate.' }),
    state: t.exposeString('state', { description: 'ACTIVE, SUSPENDED, CANCELLED or CLOSED.' }),
    amount: t.expose('amount', { type: 'Decimal', description: 'Of each debit, in euros.' }),
    message: t.exposeString('message', { nullable: true }),
    recurrence: t.field({
      description: 'Null if Twikey gives none of these.',
      type: enumType(builder, recurrence),
      nullable: true,
      resolve: (subscription) =>
        RECURRENCE_NAMES.find((name) => RECURRENCES[name] === subscription.recurrence),
    }),
    count: t.int({
      description: 'How many debits it makes in all. Null if it is endless.',
      nullable: true,
      resolve: ({ stopAfter }) => (stopAfter && stopAfter > 0 ? stopAfter : null),
    }),
    debitedCount: t.exposeInt('runs', { nullable: true, description: 'How many debits it has made.' }),
    startsOn: t.expose('start', { type: 'Date', nullable: true }),
    nextDebitOn: t.expose('next', { type: 'Date', nullable: true }),
  }),
});

const reference = line(35)
  .regex(/^[\w-]+$/, 'A reference has letters, digits and dashes only.')
  .toUpperCase()
  .describe('Names the subscription among those of its mandate. Twikey puts it in capitals.');

const terms = {
  message: statementText.describe("For the customer's bank statement."),
  amount: euroAmount,
  startsOn: date.describe('The day of the first debit, after today.'),
  recurrence: recurrence.optional().describe('Monthly by default.'),
  count: z
    .int()
    .min(1)
    .max(10_000)
    .optional()
    .describe('Ends it after this many debits. Endless by default.'),
};

twikeyQuery('twikeySubscriptions', {
  description: "A mandate's subscriptions, as Twikey has them now.",
  type: [SubscriptionType],
  args: { mandateId: id },
  async resolve(context, { mandateId }) {
    const { connection, mandate } = await twikeyMandate(context, mandateId);
    return subscriptionsOf(connection, mandate);
  },
});

twikeyMutation('createTwikeySubscription', {
  description:
    'Lets Twikey debit a mandate on a schedule. Ledgerdesk then debits nothing on the account, and books those payments on its oldest invoices.',
  type: SubscriptionType,
  args: {
    mandateId: id,
    input: input('CreateTwikeySubscriptionInput', 'What is debited, and when.', { reference, ...terms }),
  },
  resolve: (context, args) => createSubscription(context, args.mandateId, args.input),
});

twikeyMutation('updateTwikeySubscription', {
  description:
    "Replaces a subscription's terms. With another start or recurrence, Twikey counts its debits from zero again.",
  type: SubscriptionType,
  args: {
    mandateId: id,
    reference,
    input: input('UpdateTwikeySubscriptionInput', 'All the terms, changed or not.', terms),
  },
  resolve: (context, args) => updateSubscription(context, args.mandateId, args.reference, args.input),
});

const ACTIONS = [
  ['suspend', 'Pauses a subscription. Ledgerdesk still debits nothing on its account.'],
  ['resume', 'Lets a paused subscription go on.'],
  [
    'cancel',
    'Ends a subscription. Ledgerdesk debits the account again once the last one has ended and its debits have an outcome.',
  ],
] as const;

for (const [action, description] of ACTIONS) {
  twikeyMutation(`${action}TwikeySubscription`, {
    description,
    type: typeOf(builder, mandates),
    args: { mandateId: id, reference },
    resolve: (context, args) => actOnSubscription(context, args.mandateId, args.reference, action),
  });
}
