import type { FastifyReply } from 'fastify';
import { actingAs } from '../../../platform/context.ts';
import { PAGE_HEADERS } from '../../../platform/customer-page.ts';
import { ApiError } from '../../../platform/errors.ts';
import { downloadAs } from '../../../platform/files/files.ts';
import { readForm } from '../../../platform/html.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { documentOfInvoice } from '../documents/document.ts';
import { pdfFileOf } from '../documents/files.ts';
import { PAY_PATH, PDF_PATH } from './link.ts';
import { errorPage, invoicePage, leavingPage } from './page.ts';
import { standingOf } from './standing.ts';
import { start } from './start.ts';
import { openVisit, type Visit } from './visit.ts';

const VIEWS: RateLimit = { name: 'payment page views a minute', count: 60, perSeconds: 60 };
const STARTS: RateLimit = { name: 'payment page starts an hour', count: 20, perSeconds: 3600 };
const PDFS: RateLimit = { name: 'payment page PDFs a minute', count: 10, perSeconds: 60 };

const REFRESH_SECONDS = 3;
const MAX_REFRESHES = 30;

const common = {
  permission: 'public',
  isAnonymous: true,
  showError(error, request, reply) {
    reply.headers(PAGE_HEADERS);
    return errorPage(error, request.headers['accept-language']);
  },
} satisfies Partial<Route>;

const count = ({ context, invoice }: Visit, limit: RateLimit) =>
  context.services.rateLimiter.consume(limit, invoice.id);

async function show(visit: Visit, reply: FastifyReply): Promise<string> {
  const { query, after, refreshes } = visit;
  const standing = await standingOf(visit);

  // It slows down, and ends, since a confirmation can take days.
  if (standing.state === 'waiting' && refreshes < MAX_REFRESHES) {
    const next = `${PAY_PATH}?${query}${after ? `&after=${after}` : ''}&refreshes=${refreshes + 1}`;
    reply.header('refresh', `${REFRESH_SECONDS + refreshes}; url=${next}`);
  }
  reply.headers(PAGE_HEADERS);
  return invoicePage(visit, standing);
}

/** The cause is for staff, who find it on the attempt or the mandate, and in the log. */
async function showFailure(visit: Visit, error: ApiError, reply: FastifyReply): Promise<string> {
  const { context, invoice } = visit;
  const isLimited = error.extensions.limit === STARTS.name;
  if (!isLimited)
    context.services.log.warn(
      { invoiceId: invoice.id, cause: error.message },
      'A payment page could not start a checkout.',
    );

  // A context of its own, so that nothing read before the failure is shown after it.
  const fresh = { ...visit, context: actingAs(context, context.caller) };
  const standing = await standingOf(fresh);
  if (!('choices' in standing)) return show(fresh, reply);

  reply.code(isLimited ? 429 : 503).headers(PAGE_HEADERS);
  // A link that could not be replaced may have been paid.
  if (standing.state === 'started' && !isLimited) return invoicePage(fresh, { state: 'waiting' });
  return invoicePage(fresh, standing, isLimited ? 'tooMany' : 'provider');
}

export const payPageRoutes: Route[] = [
  {
    // Mail scanners follow links, so this changes nothing.
    ...common,
    method: 'GET',
    path: PAY_PATH,
    async handle(visitor, request, reply) {
      const visit = await openVisit(visitor, request);
      await count(visit, VIEWS);
      return show(visit, reply);
    },
  },
  {
    ...common,
    method: 'POST',
    path: PAY_PATH,
    rawBody: { limitName: 'payment form size', maxBytes: 1024 ** 2 / 4 },
    async handle(visitor, request, reply) {
      const visit = await openVisit(visitor, request);
      await count(visit, VIEWS);
      try {
        await count(visit, STARTS);
        const url = await start(visit, readForm(request.body).choice);
        if (!url) return await reply.redirect(`${PAY_PATH}?${visit.query}`, 303);

        // Browsers hold each redirect after a form to `form-action 'self'`, but not a refresh.
        reply.headers({ ...PAGE_HEADERS, refresh: `0; url=${new URL(url).href}` });
        return leavingPage(visit, url);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        return showFailure(visit, error, reply);
      }
    },
  },
  {
    ...common,
    method: 'GET',
    path: PDF_PATH,
    async handle(visitor, request, reply) {
      const visit = await openVisit(visitor, request);
      await count(visit, PDFS);
      const { filename, contentType, bytes } = await pdfFileOf(
        await documentOfInvoice(visit.context, visit.invoice),
      );
      reply.headers({
        'content-type': contentType,
        'content-disposition': downloadAs(filename),
        'x-robots-tag': 'noindex',
      });
      return bytes;
    },
  },
];
