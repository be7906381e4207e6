import { z } from 'zod';
import { rateKeyOf } from '../access/caller.ts';
import { SECOND } from '../clock.ts';
import { invalidField } from '../errors.ts';
import { parseInput } from '../input/define.ts';
import { jsonParameter } from '../input/fields.ts';
import { sendJsonLines } from '../json-lines.ts';
import type { RateLimit } from '../rate-limits.ts';
import { BoundedQueue } from '../streams.ts';
import type { Route } from '../subgraph.ts';
import type { Importer } from './importer.ts';
import { textOf } from './read-cells.ts';
import { readTable } from './read-table.ts';
import { runImport } from './run-import.ts';

const MAX_FILE_BYTES = 20 * 1024 ** 2;
const PROGRESS_INTERVAL = SECOND / 2;
const IMPORTS: RateLimit = { name: 'imports a minute', count: 60, perSeconds: 60 };

const flag = z.stringbool('Give true or false.').default(false);

function optionsFor({ columns }: Importer) {
  const field = z.enum(Object.keys(columns), `Give null, or one of ${Object.keys(columns).join(', ')}.`);
  return z.object({
    dryRun: flag,
    skipErrors: flag,
    decimalMark: z.enum(['.', ','], 'Give a point or a comma.').optional(),
    dateOrder: z.enum(['DMY', 'MDY'], 'Give DMY or MDY.').optional(),
    encoding: z.string().optional(),
    sheet: z.string().optional(),
    mapping: jsonParameter.pipe(z.record(z.string(), field.nullable())).optional(),
  });
}

/** A caller who accepts `application/x-ndjson` gets lines of `{ progress }` first, and then the same answer. */
export function importRoute(importer: Importer): Route {
  return {
    method: 'POST',
    path: `/api/import/${importer.resource}`,
    permission: importer.permission,
    rawBody: { limitName: 'import size', maxBytes: MAX_FILE_BYTES },
    admit: ({ services, caller }) => services.rateLimiter.consume(IMPORTS, rateKeyOf(caller)),

    async handle(context, { body, query, headers }, reply) {
      const options = parseInput(optionsFor(importer), query);
      if (!Buffer.isBuffer(body) || body.length === 0)
        throw invalidField('file', 'This file is empty. Send it as the body.');
      const table = await readTable(body, importer, options);

      const { headings, fields, rows, warnings, sheets, sheet } = table;
      const sampleAt = (place: number) =>
        rows
          .slice(0, 50)
          .map(({ cells }) => textOf(cells[place] ?? '').slice(0, 100))
          .find(Boolean) ?? null;
      const answer = async (onProgress: (done: number) => void) => ({
        ...(await runImport(context, importer, table, options, onProgress)),
        ...{ warnings, sheets, sheet, fields: Object.keys(importer.columns) },
        columns: headings.map((heading, place) => ({
          heading,
          field: fields[place],
          sample: sampleAt(place),
        })),
      });
      if (!headers.accept?.includes('application/x-ndjson')) return answer(() => undefined);

      const lines = new BoundedQueue<object>(1000, () => undefined);
      let reportedAt = 0;
      answer((done) => {
        if (performance.now() - reportedAt < PROGRESS_INTERVAL) return;
        reportedAt = performance.now();
        lines.push({ progress: { done, total: rows.length } });
      }).then(
        (result) => {
          lines.push(result);
          lines.end();
        },
        (error: unknown) => lines.fail(error),
      );
      return sendJsonLines(context, reply, lines);
    },
  };
}
