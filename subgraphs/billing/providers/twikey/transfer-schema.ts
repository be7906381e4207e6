import { z } from 'zod';
import { conflict, notFound } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { input } from '../../../../platform/input/define.ts';
import { id, line } from '../../../../platform/input/fields.ts';
import { inWords } from '../../../../platform/names.ts';
import { billingAccounts } from '../../accounts/account.ts';
import { builder } from '../../builder.ts';
import { applyRefundReport, refunds } from '../../refunds/refund.ts';
import { iban } from '../../settings/bank-details.ts';
import { providerAccounts } from '../account.ts';
import { ask, call, segment } from './api.ts';
import { answerType, twikeyMutation, twikeyQuery } from './graphql.ts';
import { audit, endOf, twikeyAccount, twikeyCustomer } from './subjects.ts';
import { addBeneficiary, beneficiaryAnswer, type Beneficiary } from './transfers.ts';
import { words } from './values.ts';

const batch = z
  .object({ pmtinfid: z.string(), entries: z.int(), progress: words })
  .transform(({ pmtinfid, entries, progress }) => ({
    reference: pmtinfid,
    transferCount: entries,
    progress,
  }));

const batches = z
  .object({ CreditTransfers: z.array(batch) })
  .transform(({ CreditTransfers }) => CreditTransfers);

const BatchType = answerType<z.output<typeof batch>>(
  'TwikeyTransferBatch',
  'Refunds that are signed at the bank together.',
  {
    reference: ['String!', 'Its `PmtInfId`.'],
    transferCount: 'Int!',
    progress: ['String', '`download` while it waits at Twikey, and `received` once the bank has it.'],
  },
);

twikeyMutation('createTwikeyTransferBatches', {
  description:
    'Bundles the refunds that wait at Twikey. They are paid only once you sign the batch at your bank.',
  type: [BatchType],
  args: { providerAccountId: id },
  async resolve(context, { providerAccountId }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const made = await ask(connection, batches, 'POST /transfer/complete', {
      form: { ct: connection.config.templateId },
    });
    for (const each of made)
      await audit(context, providerAccounts, connection.account, 'transferBatchCreated', each);
    return made;
  },
});

twikeyQuery('twikeyTransferBatches', {
  description: 'How far the batches of refunds with a reference are.',
  type: [BatchType],
  args: { providerAccountId: id, reference: line(100) },
  resolve: async (context, { providerAccountId, reference }) =>
    ask(await twikeyAccount(context, providerAccountId), batches, 'GET /transfer/complete', {
      query: { pmtinfid: reference },
    }),
});

twikeyMutation('cancelTwikeyTransfer', {
  description: 'Removes a refund that waits at Twikey. Its amount goes back on the payment.',
  type: typeOf(builder, refunds),
  args: { refundId: id },
  async resolve(context, { refundId }) {
    const { providerAccountId, status, externalId } = await refunds.require(context, refundId, 'refundId');
    if (!providerAccountId) throw notFound('This is no refund at Twikey.', 'refundId');
    const connection = await twikeyAccount(context, providerAccountId, 'refundId');
    if (status !== 'PENDING' || !externalId)
      throw conflict(`A refund that is ${inWords(status)} cannot be removed at Twikey.`);

    await call(connection, 'DELETE /transfer', { query: { id: externalId } });
    return context.transaction((tx) =>
      applyRefundReport(tx, refundId, { status: 'FAILED', message: 'Staff removed it at Twikey.' }),
    );
  },
});

const BeneficiaryType = answerType<Beneficiary>(
  'TwikeyBeneficiary',
  'A bank account that Twikey can transfer to.',
  {
    name: 'String',
    iban: 'String!',
    bic: 'String',
    isAvailable: ['Boolean!', 'False once it is disabled.'],
  },
);

twikeyQuery('twikeyBeneficiaries', {
  description: 'The bank accounts that Twikey can transfer to.',
  permission: 'billing:write',
  type: [BeneficiaryType],
  args: { providerAccountId: id },
  async resolve(context, { providerAccountId }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const answer = z.object({ beneficiaries: z.array(beneficiaryAnswer) });
    return (await ask(connection, answer, 'GET /transfers/beneficiaries', { query: { withAddress: false } }))
      .beneficiaries;
  },
});

const beneficiary = input('TwikeyBeneficiaryInput', "A customer's bank account.", {
  providerAccountId: id,
  billingAccountId: id,
  iban,
});

twikeyMutation('addTwikeyBeneficiary', {
  description: 'Registers a bank account for transfers. A refund to an IBAN does this by itself.',
  type: BeneficiaryType,
  args: { input: beneficiary },
  async resolve(context, { input }) {
    const { connection, payer } = await twikeyCustomer(context, input);
    const added = await addBeneficiary(connection, input.billingAccountId, input.iban);
    await audit(context, billingAccounts, payer.billingAccount, 'twikeyBeneficiaryAdded', {
      account: endOf(input.iban),
    });
    return added;
  },
});

twikeyMutation('disableTwikeyBeneficiary', {
  description: "Stops transfers to a bank account. Only Twikey's dashboard can undo this.",
  type: typeOf(builder, billingAccounts),
  args: { input: beneficiary },
  async resolve(context, { input }) {
    const { connection, payer } = await twikeyCustomer(context, input);
    await call(connection, `DELETE /transfers/beneficiaries/${segment(input.iban)}`, {
      query: { customerNumber: input.billingAccountId },
    });
    await audit(context, billingAccounts, payer.billingAccount, 'twikeyBeneficiaryDisabled', {
      account: endOf(input.iban),
    });
    return payer.billingAccount;
  },
});
