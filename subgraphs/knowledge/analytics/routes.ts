import { z } from 'zod';
import { rateKeyOf } from '../../../platform/access/caller.ts';
import { blankable, id, line } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { articles } from '../articles/article.ts';
import { openRoute } from '../widget/open-route.ts';
import { visitorInput, visitorOf } from '../widget/visitor.ts';
import { recordEvent } from './record-event.ts';

const EVENTS: RateLimit = { name: 'help events a minute', count: 120, perSeconds: 60 };
const SOURCES = ['search', 'suggestion', 'recent', 'popular', 'tree', 'related', 'link', 'answer'] as const;

const visitor = visitorInput;

/** The other kinds are recorded by the routes that cause them, so that no page can claim a ticket or a vote. */
const reported = z.discriminatedUnion(
  'kind',
  [
    z.object({ visitor, kind: z.literal('OPENED') }),
    z.object({
      visitor,
      kind: z.literal('SEARCHED'),
      query: line(2000),
      resultCount: z.int().min(0).max(1_000_000),
    }),
    z.object({
      visitor,
      kind: z.literal('ARTICLE_VIEWED'),
      articleId: id,
      source: blankable(z.enum(SOURCES)),
      query: blankable(line(2000)),
    }),
  ],
  'Give a kind of OPENED, SEARCHED or ARTICLE_VIEWED.',
);

export const analyticsRoutes: Route[] = [
  openRoute('POST', 'events', reported, async (context, { visitor, ...details }, reply) => {
    await context.services.rateLimiter.consume(EVENTS, rateKeyOf(context.caller));
    if ('articleId' in details) await articles.require(context, details.articleId, 'articleId');
    await recordEvent(context, await visitorOf(context, visitor), details);
    reply.code(204);
  }),
];
