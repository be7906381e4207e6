import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { toAmount } from '../money/money.ts';
import { collectionRuns } from './attempt.ts';
import { createCollectionRun } from './create-run.ts';
import { cancelCollectionRun } from './outcomes.ts';
import { collectionFilePath } from './routes.ts';

const Run = declareEntity(builder, collectionRuns, {
  description: 'The direct debits of one file for your bank.',
  fields: (t) => ({
    dueBy: t.expose('dueBy', { type: 'Date' }),
    debitCount: t.exposeInt('debitCount'),
    total: t.field({
      type: 'Decimal',
      description: 'In euros.',
      resolve: ({ total }) => toAmount(total, 'EUR'),
    }),
    warnings: t.exposeStringList('warnings', {
      description: 'Invoices that were due but left out, and why.',
    }),
    cancelledAt: t.expose('cancelledAt', { type: 'DateTime', nullable: true }),
    fileUrl: t.string({
      description:
        'The path of its file: pain.008.001.08, or with `?version=02` the older one. Null if the run is empty or cancelled.',
      nullable: true,
      resolve: (run) => (run.debitCount > 0 && !run.cancelledAt ? collectionFilePath(run.id) : null),
    }),
  }),
});

declareReads(builder, collectionRuns);

mutation(builder, 'createCollectionRun', {
  description:
    'Debits, through the bank, every unpaid invoice that is due by a date and has a signed mandate. None is ever in two runs at once.',
  permission: 'billing:write',
  type: Run,
  args: {
    input: input('CreateCollectionRunInput', 'Which invoices to debit, and when.', {
      dueBy: date,
      collectOn: date
        .optional()
        .describe('By default as early as the notice allows. No invoice is debited before it is due.'),
    }),
  },
  resolve: (tx, args) => createCollectionRun(tx, args.input),
});

mutation(builder, 'cancelCollectionRun', {
  description:
    'Frees the invoices of a run for the next one. Only for a file that the bank did not get: nothing is stopped there.',
  permission: 'billing:write',
  type: Run,
  args: { id },
  resolve: (tx, args) => cancelCollectionRun(tx, args.id),
});
