import { z } from 'zod';
import { isoDate } from '../../../platform/dates.ts';
import { conflict } from '../../../platform/errors.ts';
import { downloadAs } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { collectionRuns } from './attempt.ts';
import { writePain008 } from './pain-008.ts';

export const collectionFilePath = (id: string): string => `/api/billing/collection-runs/${id}/pain.008.xml`;

const options = z.object({ version: z.enum(['08', '02'], 'Give 08 or 02.').default('08') });

export const collectionFileRoute: Route = {
  method: 'GET',
  path: collectionFilePath(':id'),
  // The file has whole IBANs.
  permission: 'billing:write',
  async handle(context, { params, query }, reply) {
    const { version } = parseInput(options, query);
    const run = await collectionRuns.require(context, parseInput(z.object({ id }), params).id);
    if (run.cancelledAt) throw conflict('This run is cancelled, and its invoices may be in another.');
    if (run.debitCount === 0) throw conflict('This run has no debits.');

    const attempts = await context.db.paymentAttempt.findMany({
      where: { collectionRunId: run.id },
      orderBy: [{ collectOn: 'asc' }, { id: 'asc' }],
    });
    reply.headers({
      'content-type': 'application/xml; charset=utf-8',
      'content-disposition': downloadAs(`direct-debits-${isoDate(run.createdAt)}-${run.id.slice(-6)}.xml`),
    });
    return writePain008(run, attempts, version);
  },
};
