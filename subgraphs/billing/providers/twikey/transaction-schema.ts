import { z } from 'zod';
import { notFound } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { date, id, instant } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { paymentAttempts } from '../../collections/attempt.ts';
import { mandates } from '../../mandates/mandate.ts';
import { ask, call, unlessMissing } from './api.ts';
import { actOnTransaction, amendTransaction, type TransactionAction } from './change-transaction.ts';
import { answerType, euroAmount, statementText, twikeyMutation, twikeyQuery } from './graphql.ts';
import { dataOfMandate, noteOnMandate, numberOf } from './stored.ts';
import { audit, twikeyAttempt, twikeyMandate } from './subjects.ts';
import { transactionOf, type TwikeyTransaction } from './transactions.ts';
import { euros, eurosOf, moment } from './values.ts';

const AttemptType = typeOf(builder, paymentAttempts);

const shown = ({ state, amount, msg, final, bkerror, bkmsg, bkdate, admincharge }: TwikeyTransaction) => ({
  ...{ state, amount, message: msg, isFinal: final, bookedOn: bkdate },
  ...{ reasonCode: bkerror, reason: bkmsg, charge: admincharge },
});

twikeyQuery('twikeyTransaction', {
  description: 'A debit, as Twikey has it now.',
  type: answerType<ReturnType<typeof shown>>('TwikeyTransaction', 'A debit at Twikey.', {
    state: ['String!', 'OPEN, PAID or ERROR.'],
    amount: 'Decimal!',
    message: 'String',
    isFinal: ['Boolean', "False while Twikey's own dunning goes on."],
    bookedOn: 'Date',
    reasonCode: 'String',
    reason: 'String',
    charge: ['Decimal', "What Twikey's dunning has added. It is not booked here."],
  }),
  args: { paymentAttemptId: id },
  async resolve(context, { paymentAttemptId }) {
    const { connection, attempt } = await twikeyAttempt(context, paymentAttemptId, 'transaction');
    const found = await transactionOf(connection, attempt);
    if (!found) throw notFound('Twikey no longer has this debit.', 'paymentAttemptId');
    return shown(found);
  },
});

twikeyMutation('amendTwikeyTransaction', {
  description: 'Changes a debit that Twikey has not taken to the bank yet.',
  type: AttemptType,
  args: {
    paymentAttemptId: id,
    input: input('AmendTwikeyTransactionInput', 'What changes. An omitted field stays.', {
      message: statementText.optional(),
      amount: euroAmount.optional().describe('No more than it was.'),
      collectOn: date.optional().describe('No earlier than it was.'),
    }),
  },
  resolve: (context, args) => amendTransaction(context, args.paymentAttemptId, args.input),
});

twikeyMutation('actOnTwikeyTransaction', {
  description: 'Tells Twikey what to do with a debit that has failed.',
  type: AttemptType,
  args: {
    paymentAttemptId: id,
    action: enumeration<TransactionAction>(
      'TwikeyTransactionAction',
      'What Twikey can do with a failed debit.',
      {
        REOFFER: 'Offers it to the bank again. Nothing else collects its invoice meanwhile.',
        BACKUP: 'Mails the customer another way to pay. Nothing else collects its invoice meanwhile.',
        PAID: 'Marks it as paid there, and books the payment here.',
        ARCHIVE: "Ends Twikey's dunning of it.",
      },
    ),
  },
  resolve: (context, args) => actOnTransaction(context, args.paymentAttemptId, args.action),
});

twikeyMutation('createTwikeyReservation', {
  description:
    "Holds an amount within Twikey's risk rules for the mandate's next debit, in place of any earlier reservation. It moves no money.",
  type: answerType<{ amount: string; expiresAt: Date | null }>(
    'TwikeyReservation',
    "Room within Twikey's risk rules.",
    {
      amount: 'Decimal!',
      expiresAt: 'DateTime',
    },
  ),
  args: {
    mandateId: id,
    input: input('CreateTwikeyReservationInput', 'How much to hold, and until when.', {
      amount: euroAmount,
      minimum: euroAmount.optional().describe('Lets Twikey hold less, down to this.'),
      expiresAt: instant.optional(),
    }),
  },
  async resolve(context, { mandateId, input: { amount, minimum, expiresAt } }) {
    const { connection, mandate } = await twikeyMandate(context, mandateId);
    const reserved = z.object({ id: z.string().regex(/^[\w-]+$/), reservedAmount: euros, expires: moment });
    const {
      id: reservationId,
      reservedAmount,
      expires,
    } = await ask(connection, reserved, 'POST /reservation', {
      form: {
        ...{
          reservation: true,
          force: true,
          mndtId: numberOf(mandate),
          message: 'Reservation',
          amount: eurosOf(amount),
        },
        reservationMinimum: minimum && eurosOf(minimum),
        reservationExpiration: expiresAt?.toISOString(),
      },
    });
    await context.transaction(async (tx) => {
      await noteOnMandate(tx, mandateId, {
        reservationId,
        reservedAmount,
        reservedUntil: expires?.toISOString() ?? null,
      });
      await audit(tx, mandates, mandate, 'reserved', { amount: reservedAmount });
    });
    return { amount: reservedAmount, expiresAt: expires };
  },
});

twikeyMutation('releaseTwikeyReservation', {
  description: "Gives up a mandate's reservation, if it has one.",
  type: typeOf(builder, mandates),
  args: { mandateId: id },
  async resolve(context, { mandateId }) {
    const { connection, mandate } = await twikeyMandate(context, mandateId);
    const { reservationId } = dataOfMandate(mandate);
    if (!reservationId) return mandate;

    await unlessMissing(
      call(connection, 'DELETE /reservation', { headers: { 'x-reservation': reservationId } }),
    );
    await audit(context, mandates, mandate, 'reservationReleased');
    return context.transaction((tx) => noteOnMandate(tx, mandateId, { reservationId: null }));
  },
});
