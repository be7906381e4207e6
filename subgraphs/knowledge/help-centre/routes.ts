import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, notFound } from '../../../platform/errors.ts';
import { readForm } from '../../../platform/html.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { countView } from '../views/views.ts';
import { PATHS } from './addresses.ts';
import { articlePage } from './pages/article.ts';
import type { Document } from './pages/document.ts';
import { errorPage, plainErrorDocument } from './pages/errors.ts';
import { homePage } from './pages/home.ts';
import { laidOut } from './pages/layout.ts';
import { allArticlesPage, collectionPage } from './pages/lists.ts';
import type { Page, Redirect } from './pages/page.ts';
import { searchPage, suggestions } from './pages/search.ts';
import { rateArticle } from './rate-article.ts';
import { readingOf } from './reading.ts';
import { SCRIPT } from './script.ts';
import { robotsOf, sitemapOf } from './sitemap.ts';
import { linkTo, queryOf, readerOf, visitOf, type Visit } from './visit.ts';

type Show = (visit: Visit, request: FastifyRequest) => Promise<Page | Redirect>;

/** Paths end in a wildcard, because the router refuses a named parameter of over 100 characters. */
const slugIn = ({ params }: FastifyRequest) => (params as Record<string, string | undefined>)['*'] ?? '';
const normalized = (slug: string) => slug.replace(/\/$/, '').toLowerCase().normalize();

function send(reply: FastifyReply, { headers, html }: Document): string {
  reply.headers(headers);
  return html;
}

function route(path: string, handle: Route['handle']): Route {
  return { method: 'GET', path, permission: 'public', isAnonymous: true, handle };
}

function page(path: string, show: Show): Route {
  return {
    ...route(path, async (context, request, reply) => {
      const visit = await visitOf(context, request);
      const answer = await show(visit, request).catch((error: unknown) => {
        if (error instanceof ApiError) return errorPage(visit, error);
        throw error;
      });

      reply.code(answer.status ?? 200);
      reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept-Language'].flat().join(', '));
      if ('location' in answer) {
        reply.header('location', answer.location);
        return '';
      }
      if (answer.retryAfterSeconds) reply.header('retry-after', answer.retryAfterSeconds);
      return send(reply, laidOut(visit, answer));
    }),
    showError: (error, request, reply) => send(reply, plainErrorDocument(readerOf(request), error)),
  };
}

const showArticle: Show = async (visit, request) => {
  const article = await readingOf(visit, normalized(slugIn(request)));
  if (article.slug !== slugIn(request)) return { status: 301, location: linkTo(visit, article) };
  // Whoever returns from the feedback form was counted on the way in.
  if (request.method === 'GET' && !visit.query.rated) countView(visit.context, article.id);
  return articlePage(visit, article);
};

export const helpCentreRoutes: Route[] = [
  page(PATHS.home, homePage),
  page(PATHS.search, searchPage),
  page(PATHS.articles, allArticlesPage),
  page(`${PATHS.collection}*`, (visit, request) => collectionPage(visit, normalized(slugIn(request)))),
  page(`${PATHS.home}/*`, ({ links, locale }, request) =>
    slugIn(request)
      ? Promise.reject(notFound('There is nothing at this address.'))
      : Promise.resolve({ status: 301, location: links.home(locale) }),
  ),
  page(`${PATHS.article}*`, showArticle),
  {
    ...page(`${PATHS.article}*`, async (visit, request) =>
      rateArticle(visit, await readingOf(visit, normalized(slugIn(request))), readForm(request.body)),
    ),
    method: 'POST',
    rawBody: { limitName: 'rating size', maxBytes: 1024 ** 2 / 4 },
  },
  route(PATHS.suggestions, async (context, request, reply) => {
    const { text } = await suggestions(await visitOf(context, request));
    reply.type('text/html; charset=utf-8');
    reply.headers({ 'content-security-policy': "default-src 'none'", 'x-robots-tag': 'noindex' });
    return text;
  }),
  route(PATHS.script, (_context, _request, reply) => {
    reply
      .type('text/javascript; charset=utf-8')
      .header('cache-control', 'public, max-age=31536000, immutable');
    return Promise.resolve(SCRIPT);
  }),
  route(PATHS.sitemap, async (context, request, reply) => {
    const { text } = await sitemapOf(context, queryOf(request).page);
    reply.type('application/xml; charset=utf-8');
    return text;
  }),
  route(PATHS.robots, robotsOf),
];
