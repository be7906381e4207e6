import { z } from 'zod';
import { blankable, line } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { publicTreeOf, trailTo, type TreeCollection } from '../collections/tree.ts';
import { renderBody } from '../help-centre/article-body.ts';
import { highlightsOf } from '../help-centre/highlights.ts';
import { directionOf } from '../help-centre/language.ts';
import { listed, readingOf, relatedOf, type Listed } from '../help-centre/reading.ts';
import { searchFor } from '../help-centre/search-for.ts';
import { visitOf, type Visit } from '../help-centre/visit.ts';
import { highlightedTitleOf, MAX_HITS, MAX_QUERY_CHARACTERS, snippetOf } from '../search/search-articles.ts';
import { suggestedArticles } from '../suggestions/suggest.ts';
import { countView } from '../views/views.ts';
import { segment } from './identity.ts';
import { openRoute } from './open-route.ts';
import { currentWidgetSettings, linksOf } from './settings.ts';
import { route } from './visitor.ts';

interface Folder extends Pick<TreeCollection, 'id' | 'slug' | 'name' | 'description' | 'articleCount'> {
  articles: Listed[];
  folders: Folder[];
}

const folderOf = ({ articles, children, ...names }: TreeCollection): Folder => ({
  ...names,
  articles: articles.map(listed),
  folders: children.map(folderOf),
});

/** Like the help centre's pages, a read is in the language of `?locale`, or else of the browser. */
function read<Input extends z.ZodType>(
  name: string,
  input: Input,
  answer: (visit: Visit, given: z.output<Input>) => Promise<object>,
): Route {
  return openRoute('GET', name, input, async (context, given, reply, request) => {
    reply.header('cache-control', 'no-cache');
    return answer(await visitOf(context, request), given);
  });
}

export const readRoutes: Route[] = [
  read('folders', z.object({}), async ({ context, locale }) => {
    const { collections, articles } = await publicTreeOf(context, locale);
    return { folders: collections.map(folderOf), articles: articles.map(listed) };
  }),

  read('search', z.object({ q: z.string().max(MAX_QUERY_CHARACTERS) }), async (visit, { q }) => {
    const { hits, isForeign } = await searchFor(visit, q.replace(/\p{Cc}/gu, ' '), MAX_HITS);
    return {
      hits: hits.map((hit) => ({
        ...listed(hit.article),
        highlightedTitle: highlightedTitleOf(hit),
        snippet: snippetOf(hit),
      })),
      isInOtherLanguages: isForeign && hits.length > 0,
    };
  }),

  read('article', z.object({ slug: line(1000) }), async (visit, { slug }) => {
    const { context, links, canonical, locale, words } = visit;
    const article = await readingOf(visit, slug.toLowerCase().normalize());
    const { id, keywords, updatedAt, lastChange } = article;
    const { collections } = await publicTreeOf(context, locale);
    const collection = trailTo(collections, (each) => each.id === article.collectionId).at(-1);
    countView(context, id);
    return {
      id,
      ...listed(article),
      direction: directionOf(article.locale),
      url: canonical.article(article),
      keywords,
      ...renderBody(article.content, (address) => links.fromBody(address, locale), words.video),
      related: relatedOf(article, collection).map(listed),
      updatedAt,
      lastChange,
    };
  }),

  read('home', z.object({ route: blankable(route), segment: blankable(segment) }), async (visit, given) => {
    const { context, site, canonical, locale } = visit;
    const [settings, suggested, { featured, popular }] = await Promise.all([
      currentWidgetSettings(context),
      suggestedArticles(context, { ...given, locale }),
      highlightsOf(visit),
    ]);
    const { isAnswering, isEscalating, isIdentityRequired } = settings;
    const others = [...featured, ...popular].filter(({ id }) => !suggested.some((each) => each.id === id));
    return {
      title: site.title,
      helpCentreUrl: canonical.home(locale),
      isAnswering,
      isEscalating,
      isIdentityRequired,
      links: linksOf(settings),
      suggested: suggested.map(listed),
      popular: others.map(listed),
    };
  }),
];
