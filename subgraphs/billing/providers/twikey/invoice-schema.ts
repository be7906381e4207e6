import { z } from 'zod';
import type { PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { isoDate } from '../../../../platform/dates.ts';
import { exact } from '../../../../platform/decimal.ts';
import { conflict, notFound } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../../platform/graphql/operations.ts';
import { idempotently } from '../../../../platform/idempotency.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { date, id, idempotencyKey } from '../../../../platform/input/fields.ts';
import { inWords } from '../../../../platform/names.ts';
import { builder } from '../../builder.ts';
import { isUnderWay, paymentAttempts } from '../../collections/attempt.ts';
import { invoices } from '../../invoices/invoice.ts';
import { openAmountOf } from '../../payments/entities.ts';
import { beforeSending } from '../provider-error.ts';
import { ask, call, segment } from './api.ts';
import { answerType, statementText, twikeyMutation, twikeyQuery } from './graphql.ts';
import { handOverInvoice } from './hand-over.ts';
import { invoiceAnswer, twikeyInvoiceOf, type TwikeyInvoice } from './invoices.ts';
import type { Twikey } from './settings.ts';
import { audit, twikeyAttempt } from './subjects.ts';
import { bankMessage } from './values.ts';

const AttemptType = typeOf(builder, paymentAttempts);

const shown = ({ state, title, amount, duedate, meta }: TwikeyInvoice) => ({
  state,
  title,
  amount,
  dueOn: duedate,
  reasonCode: meta?.lastError,
});

const InvoiceType = answerType<ReturnType<typeof shown>>(
  'TwikeyInvoice',
  'An invoice that Twikey collects.',
  {
    state: ['String!', 'BOOKED, PENDING, PAID, EXPIRED or ARCHIVED.'],
    title: 'String',
    amount: 'Decimal!',
    dueOn: 'Date',
    reasonCode: ['String', 'Of the last debit that failed.'],
  },
);

async function requireAtTwikey(connection: Twikey, attempt: PaymentAttempt): Promise<TwikeyInvoice> {
  const found = await beforeSending(twikeyInvoiceOf(connection, attempt));
  if (!found) throw notFound('Twikey no longer has this invoice.', 'paymentAttemptId');
  return found;
}

mutation(builder, 'handOverInvoiceToTwikey', {
  description:
    'Lets Twikey collect what is open of an invoice. Nothing else collects it until `cancelPaymentAttempt` takes it back.',
  permission: 'billing:write',
  type: AttemptType,
  args: {
    input: input('HandOverInvoiceToTwikeyInput', 'An invoice, and how Twikey gets it.', {
      invoiceId: id,
      providerAccountId: id,
      sendUbl: z.boolean().optional().describe('Sends the UBL e-invoice, and not the PDF.'),
      isManual: z
        .boolean()
        .optional()
        .describe('Twikey only offers its payment page, and debits no mandate by itself.'),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'handOverInvoiceToTwikey', entity: paymentAttempts, input }, () =>
      handOverInvoice(tx, input),
    ),
});

twikeyQuery('twikeyInvoice', {
  description: 'An invoice that was handed over, as Twikey has it now.',
  type: InvoiceType,
  args: { paymentAttemptId: id },
  async resolve(context, { paymentAttemptId }) {
    const { connection, attempt } = await twikeyAttempt(context, paymentAttemptId, 'invoice');
    return shown(await requireAtTwikey(connection, attempt));
  },
});

twikeyMutation('updateTwikeyInvoice', {
  description: "Changes Twikey's copy of an invoice. The invoice here stays as it was issued.",
  type: InvoiceType,
  args: {
    paymentAttemptId: id,
    input: input('UpdateTwikeyInvoiceInput', 'What changes. An omitted field stays.', {
      title: statementText.optional(),
      dueOn: date.optional(),
    }),
  },
  async resolve(context, { paymentAttemptId, input: { title, dueOn } }) {
    const { connection, attempt, externalId } = await twikeyAttempt(context, paymentAttemptId, 'invoice');
    const invoice = await invoices.require(context, attempt.invoiceId ?? paymentAttemptId);
    const duedate = dueOn ?? (await requireAtTwikey(connection, attempt)).duedate ?? invoice.dueOn;
    const json = {
      title: title && bankMessage(title),
      date: isoDate(invoice.issuedOn),
      duedate: isoDate(duedate),
    };
    const changed = await ask(connection, invoiceAnswer, `PUT /invoice/${segment(externalId)}`, { json });
    await audit(context, paymentAttempts, attempt, 'amendedAtTwikey', json);
    return shown(changed);
  },
});

twikeyMutation('actOnTwikeyInvoice', {
  description: 'Has Twikey send or debit an invoice that it is still collecting.',
  type: AttemptType,
  args: {
    paymentAttemptId: id,
    action: enumeration('TwikeyInvoiceAction', 'What Twikey can do with an invoice.', {
      EMAIL: 'Sends it by mail.',
      SMS: 'Sends it by text message.',
      LETTER: 'Sends it by post.',
      REMINDER: 'Reminds by mail.',
      SMS_REMINDER: 'Reminds by text message.',
      REOFFER: "Debits it under the customer's mandate, with the next batch.",
    }),
  },
  async resolve(context, { paymentAttemptId, action }) {
    const { connection, attempt, externalId } = await twikeyAttempt(context, paymentAttemptId, 'invoice');
    if (!isUnderWay(attempt))
      throw conflict(`This is ${inWords(attempt.status)}, so Twikey no longer collects it.`);
    if (attempt.invoiceId && (await openAmountOf(context, attempt.invoiceId)).lt(exact(attempt.amount)))
      throw conflict('Some or all of the invoice was settled another way.');

    const form = { type: action.replace('_', '').toLowerCase() };
    await call(connection, `POST /invoice/${segment(externalId)}/action`, { form });
    await audit(context, paymentAttempts, attempt, 'actedOnAtTwikey', { action });
    return attempt;
  },
});
