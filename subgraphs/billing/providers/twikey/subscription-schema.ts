import { z } from 'zod';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { date, id, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { mandates } from '../../mandates/mandate.ts';
import { answerType, euroAmount, statementText, twikeyMutation, twikeyQuery } from './graphql.ts';
import { subscriptionsOf, type TwikeySubscription } from './schedule.ts';
import { twikeyMandate } from './subjects.ts';
import { RECURRENCES, actOnSubscription, createSubscription, updateSubscription } from './subscriptions.ts';

const SubscriptionType = answerType<TwikeySubscription>(
  'TwikeySubscription',
  'Debits that Twikey makes by itself under a mandate.',
  {
    ref: ['String', 'Names it among those of its mandate.'],
    state: ['String!', 'ACTIVE, SUSPENDED, CANCELLED or CLOSED.'],
    amount: 'Decimal!',
    message: 'String',
    recurrence: ['String', 'In weeks or months, like `1w` or `3m`.'],
    runs: ['Int', 'How many debits it has made.'],
    stopAfter: ['Int', 'How many it makes in all.'],
    start: 'Date',
    next: 'Date',
  },
);

const ref = line(35)
  .regex(/^[\w-]+$/, 'A reference has letters, digits and dashes only.')
  .toUpperCase()
  .describe('Names the subscription among those of its mandate. Twikey puts it in capitals.');

const recurrences = Object.fromEntries(Object.keys(RECURRENCES).map((name) => [name, undefined]));

const terms = {
  message: statementText.describe("For the customer's bank statement."),
  amount: euroAmount,
  startsOn: date.describe('The day of the first debit, after today.'),
  recurrence: enumeration(
    'TwikeyRecurrence',
    'How often a subscription debits.',
    recurrences as Record<keyof typeof RECURRENCES, undefined>,
  )
    .optional()
    .describe('Monthly by default.'),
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
    input: input('CreateTwikeySubscriptionInput', 'What is debited, and when.', { ref, ...terms }),
  },
  resolve: (context, args) => createSubscription(context, args.mandateId, args.input),
});

twikeyMutation('updateTwikeySubscription', {
  description:
    "Replaces a subscription's terms. With another start or recurrence, Twikey counts its debits from zero again.",
  type: SubscriptionType,
  args: {
    mandateId: id,
    ref,
    input: input('UpdateTwikeySubscriptionInput', 'All the terms, changed or not.', terms),
  },
  resolve: (context, args) => updateSubscription(context, args.mandateId, args.ref, args.input),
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
    args: { mandateId: id, ref },
    resolve: (context, args) => actOnSubscription(context, args.mandateId, args.ref, action),
  });
}
