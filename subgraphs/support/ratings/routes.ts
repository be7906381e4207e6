import type { FastifyRequest } from 'fastify';
import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import { PAGE_HEADERS, noticePage } from '../../../platform/customer-page.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { ApiError } from '../../../platform/errors.ts';
import { parseInput } from '../../../platform/input/define.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { tickets } from '../tickets/ticket.ts';
import { LINK_DAYS, RATING_PATH, readToken, type RatingLink } from './link.ts';
import { formPage, thanksPage } from './page.ts';
import { answerForm, loadRatingOf, rateTicket } from './rating.ts';

type Answer = [status: number, html: string];

interface Visit {
  context: Context;
  link: RatingLink;
  /** All that the page may tell. */
  shown: { sender: string; ticketNumber: string };
}

const UNKNOWN: Answer = [
  404,
  noticePage('This link does not work', 'Check that you opened the whole link from the mail.'),
];
const EXPIRED: Answer = [
  410,
  noticePage('This link has expired', `A ticket can be rated for ${LINK_DAYS} days after it closes.`),
];

/** The token alone names the organisation and the ticket, whoever is signed in. */
function withLink(answer: (visit: Visit, request: FastifyRequest) => Promise<Answer>): Route['handle'] {
  async function open(visitor: Context, request: FastifyRequest): Promise<Answer> {
    const { token } = request.query as Record<string, unknown>;
    const link = typeof token === 'string' && readToken(visitor.services.settings.secretKey, token);
    if (!link) return UNKNOWN;
    if (link.expiresAt <= visitor.clock.now()) return EXPIRED;

    const context = actingAs(visitor, systemCaller(link.organizationId));
    const ticket = await tickets.load(context, link.ticketId);
    if (!ticket) return UNKNOWN;
    const { name } = await currentOrganization(context);
    return answer({ context, link, shown: { sender: name, ticketNumber: ticket.number } }, request);
  }

  return async (visitor, request, reply) => {
    const [status, html] = await open(visitor, request);
    reply.code(status).headers(PAGE_HEADERS);
    return html;
  };
}

/** A browser counts a line break as one character, and sends it as two. */
function readForm(body: unknown): Record<string, string> {
  const fields = new URLSearchParams(Buffer.isBuffer(body) ? body.toString() : '');
  return Object.fromEntries([...fields].map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]));
}

export const ratingRoutes: Route[] = [
  {
    // Mail scanners follow links, so this records nothing.
    method: 'GET',
    path: RATING_PATH,
    permission: 'public',
    handle: withLink(async ({ context, link, shown }) => {
      const rating = await loadRatingOf(context, link.ticketId);
      return [200, formPage({ ...shown, score: rating?.score, comment: rating?.comment })];
    }),
  },
  {
    method: 'POST',
    path: RATING_PATH,
    permission: 'public',
    rawBody: { limitName: 'rating size', maxBytes: 1024 ** 2 / 4 },
    handle: withLink(async ({ context, link, shown }, { body, url }) => {
      const form = readForm(body);
      try {
        const answer = parseInput(answerForm, form);
        await context.transaction((tx) => rateTicket(tx, link, answer));
        return [200, thanksPage(shown.sender, url.slice(url.indexOf('?')))];
      } catch (error) {
        const problem = error instanceof ApiError && error.extensions.fields?.[0]?.message;
        if (!problem) throw error;
        return [400, formPage({ ...shown, score: Number(form.score), comment: form.comment, problem })];
      }
    }),
  },
];
