import { z } from 'zod';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { id, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { collectionRuns } from '../../collections/attempt.ts';
import { providerAccounts } from '../account.ts';
import { ask } from './api.ts';
import { answerType, twikeyMutation, twikeyQuery } from './graphql.ts';
import { importRun } from './import-run.ts';
import { submitBatch } from './round.ts';
import { audit, twikeyAccount } from './subjects.ts';
import { euros, stateName, words } from './values.ts';

twikeyMutation('submitTwikeyBatches', {
  description:
    "Takes the debits that wait in the account's templates to the bank. Gives the batches, or none if nothing waited.",
  type: [
    answerType<{ reference: string }>('TwikeyBatch', 'Debits that went to the bank together.', {
      reference: ['String!', 'Its `PmtInfId`, which `twikeyBatchDebits` takes.'],
    }),
  ],
  args: { providerAccountId: id },
  async resolve(context, { providerAccountId }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const { templateId, b2bTemplateId } = connection.config;
    const references: string[] = [];
    for (const template of b2bTemplateId ? [templateId, b2bTemplateId] : [templateId]) {
      const reference = await submitBatch(connection, template);
      if (!reference) continue;
      references.push(reference);
      await audit(context, providerAccounts, connection.account, 'batchSubmitted', { reference });
    }
    return references.map((reference) => ({ reference }));
  },
});

const debit = z
  .object({ e2eid: words, mandateRef: words, amount: euros, state: stateName, bkerror: words })
  .transform(({ e2eid, mandateRef, bkerror, ...rest }) => ({
    ...rest,
    endToEndId: e2eid,
    mandateReference: mandateRef,
    reasonCode: bkerror,
  }));

const batches = z.object({ Sdds: z.array(z.object({ Entries: z.array(debit) })) });

twikeyQuery('twikeyBatchDebits', {
  description: 'The debits of a batch that Twikey took to the bank.',
  type: [
    answerType<z.output<typeof debit>>('TwikeyBatchDebit', 'One debit of a batch.', {
      endToEndId: 'String',
      mandateReference: 'String',
      amount: 'Decimal!',
      state: ['String!', 'OPEN, PAID or ERROR.'],
      reasonCode: 'String',
    }),
  ],
  args: { providerAccountId: id, reference: line(100).describe("The batch's `PmtInfId`.") },
  async resolve(context, { providerAccountId, reference }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const { Sdds } = await ask(connection, batches, 'GET /collect', { query: { pmtinfid: reference } });
    return Sdds.flatMap(({ Entries }) => Entries);
  },
});

twikeyMutation('sendCollectionRunToTwikey', {
  description:
    "Lets Twikey take a collection run to the bank as pain.008.001.02, in place of your own upload. Its outcomes come from the bank's statements.",
  type: typeOf(builder, collectionRuns),
  args: { id, providerAccountId: id },
  resolve: (context, args) => importRun(context, args.id, args.providerAccountId),
});
