import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { isoDate } from '../../../platform/dates.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { downloadAs } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { today } from '../../../platform/today.ts';
import { checkOrder, day } from '../../../platform/input/periods.ts';
import { startOf } from '../../../platform/periods.ts';

const path = z.object({ id });
const range = z.object({ from: day.optional(), to: day.optional() });
const exportQuery = range.extend({ withSegments: z.stringbool('Give true or false.').default(false) });

/** A large document takes seconds of the server's time. */
const DOCUMENTS: RateLimit = { name: 'customer documents a minute', count: 20, perSeconds: 60 };

function countDocument({ services, caller, organizationId }: Context): Promise<void> {
  return services.rateLimiter.consume(DOCUMENTS, caller.credential?.id ?? organizationId);
}

function download(contentType: string, filename: string): Record<string, string> {
  return {
    'content-type': contentType,
    'content-disposition': downloadAs(filename.replace(/[\\/:*?"<>|]/g, '-')),
  };
}

// The writers are loaded on first use, to keep their libraries out of every start-up.
export const reportRoutes: Route[] = [
  {
    method: 'GET',
    path: '/api/customers/:id/tickets.xlsx',
    permission: 'support:read',
    async handle(context, { params, query }, reply) {
      const { withSegments, ...period } = parseInput(exportQuery, query);
      checkOrder(period);
      await countDocument(context);
      const customer = await requireCustomer(context, parseInput(path, params).id, 'id');

      const { customerWorkbook } = await import('./customer-workbook.ts');
      const workbook = await customerWorkbook(context, customer.id, period, withSegments);
      reply.headers(
        download(
          'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
          `${customer.name} tickets.xlsx`,
        ),
      );
      return workbook;
    },
  },
  {
    method: 'GET',
    path: '/api/customers/:id/support-report.pdf',
    permission: 'support:read',
    async handle(context, { params, query }, reply) {
      const given = parseInput(range, query);
      const to = given.to ?? (await today(context));
      const period = { from: given.from ?? startOf('MONTH', to), to };
      checkOrder(period);
      await countDocument(context);
      const customer = await requireCustomer(context, parseInput(path, params).id, 'id');

      const { customerReport } = await import('./customer-report.ts');
      const report = await customerReport(context, customer, period);
      reply.headers(
        download('application/pdf', `${customer.name} support ${isoDate(period.from)} ${isoDate(to)}.pdf`),
      );
      return report;
    },
  },
];
