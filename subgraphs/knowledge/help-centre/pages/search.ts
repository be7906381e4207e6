import { Markup, markup, type Content } from '../../../../platform/html.ts';
import { recordEvent } from '../../analytics/record-event.ts';
import { markedHtml } from '../../search/highlight.ts';
import {
  highlightedTitleOf,
  MAX_HITS,
  MAX_QUERY_CHARACTERS,
  snippetOf,
  type ArticleHit,
} from '../../search/search-articles.ts';
import { PATHS } from '../addresses.ts';
import { searchFor } from '../search-for.ts';
import { linkTo, pageOf, type Visit } from '../visit.ts';
import { summarized } from './head.ts';
import { waysIn } from './home.ts';
import { editionsOf, type Page } from './page.ts';
import { languageTag, pager, searchForm, writtenIn } from './parts.ts';

const PAGE_SIZE = 10;
const SUGGESTIONS = 6;
/** The help centre sets no cookie, so its searches belong to no visit. */
const READER = { visitId: null, route: PATHS.search, segment: null };

const queryIn = ({ query }: Visit) => (query.q ?? '').replace(/\p{Cc}/gu, ' ');
const titleOf = (hit: ArticleHit) => new Markup(markedHtml(highlightedTitleOf(hit)));

function hitItem(visit: Visit, hit: ArticleHit): Markup {
  return markup`<li ${writtenIn(hit.article.locale)}>
    <h2><a href="${linkTo(visit, hit.article)}">${titleOf(hit)}</a> ${languageTag(visit, hit.article)}</h2>
    <p>${new Markup(markedHtml(snippetOf(hit)))}</p>
  </li>`;
}

export async function searchPage(visit: Visit): Promise<Page> {
  const { words, links, locale } = visit;
  const query = queryIn(visit);
  const answer = (title: string, content: Content, status = 200): Page => ({
    status,
    title,
    hasSearch: true,
    editions: editionsOf(visit, (addresses, each) => addresses.search(each, query)),
    main: markup`<div class="narrow">${searchForm(visit, query)}<h1 class="results">${title}</h1>${content}</div>`,
  });

  if (!query.trim()) return answer(words.searchLabel, await waysIn(visit));
  if (query.length > MAX_QUERY_CHARACTERS) {
    const problem = markup`<p class="notice" role="alert">${words.queryTooLong(MAX_QUERY_CHARACTERS)}</p>`;
    return answer(words.searchLabel, problem, 400);
  }

  const { hits, isForeign } = await searchFor(visit, query, MAX_HITS);
  if (visit.query.page === undefined)
    await recordEvent(visit.context, READER, {
      kind: 'SEARCHED',
      query: query.trim(),
      resultCount: hits.length,
    });
  if (hits.length === 0)
    return answer(words.nothingFor(summarized(query)), [
      markup`<p class="lead">${words.searchAdvice}</p>`,
      await waysIn(visit),
    ]);

  const page = pageOf(hits, PAGE_SIZE, visit.query.page);
  return answer(words.resultsFor(summarized(query)), [
    isForeign && markup`<p class="notice">${words.otherLanguages}</p>`,
    markup`<ol class="hits">${page.items.map((hit) => hitItem(visit, hit))}</ol>`,
    pager(visit, page, (number) => links.search(locale, query, number)),
  ]);
}

/** The list items that the script shows under a search box. */
export async function suggestions(visit: Visit): Promise<Markup> {
  const { hits } = await searchFor(visit, queryIn(visit).slice(0, MAX_QUERY_CHARACTERS), SUGGESTIONS);
  return markup`${hits.map(
    (hit) =>
      markup`<li><a href="${linkTo(visit, hit.article)}" ${writtenIn(hit.article.locale)}>${titleOf(hit)}</a></li>`,
  )}`;
}
