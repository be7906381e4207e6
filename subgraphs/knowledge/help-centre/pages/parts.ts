import { markup, type Content, type Markup } from '../../../../platform/html.ts';
import type { TreeCollection } from '../../collections/tree.ts';
import { languageOf } from '../../locales.ts';
import { MAX_QUERY_CHARACTERS } from '../../search/search-articles.ts';
import { directionOf, nameOfLocale } from '../language.ts';
import type { Listed } from '../reading.ts';
import { linkTo, type Paged, type Visit } from '../visit.ts';
import { icon } from './icons.ts';

/** The attributes of an element whose text is in `locale`. */
export const writtenIn = (locale: string): Markup => markup`lang="${locale}" dir="${directionOf(locale)}"`;

export function searchForm({ links, locale, words }: Visit, query = ''): Markup {
  const kept = Object.entries(links.parameters(locale));
  return markup`<form class="search" role="search" action="${links.search(locale)}" data-suggestions="${links.suggestions(locale)}">
    ${kept.map(([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`)}
    ${icon('search')}
    <input type="search" name="q" value="${query}" maxlength="${MAX_QUERY_CHARACTERS}" required autocomplete="off" aria-label="${words.searchLabel}" placeholder="${words.searchHint}">
    <button>${words.search}</button>
    <ul class="menu" hidden></ul>
  </form>`;
}

/** Names an article's language where it is not the reader's. */
export function languageTag(visit: Visit, { locale }: Listed): Content {
  const isForeign = languageOf(locale) !== languageOf(visit.locale);
  return isForeign && markup`<span class="tag" lang="${locale}">${nameOfLocale(locale)}</span>`;
}

export function section(title: string, content: Content): Content {
  return content && markup`<section class="section"><h2>${title}</h2>${content}</section>`;
}

export function articleRows(visit: Visit, articles: Listed[]): Content {
  const row = (article: Listed) => markup`<li><a href="${linkTo(visit, article)}">
    <span class="text" ${writtenIn(article.locale)}><strong>${article.title}</strong>
    ${article.excerpt && markup`<span>${article.excerpt}</span>`}</span>
    ${languageTag(visit, article)}${icon('next')}
  </a></li>`;
  return articles.length > 0 && markup`<ul class="rows">${articles.map(row)}</ul>`;
}

export function collectionCards({ links, locale, words }: Visit, collections: TreeCollection[]): Content {
  const card = ({ slug, name, description, articleCount }: TreeCollection) =>
    markup`<li><a href="${links.collection(slug, locale)}">${icon('folder')}
      <span class="text"><strong>${name}</strong>
      ${description && markup`<span><bdi>${description}</bdi></span>`}
      <small>${words.articleCount(articleCount)}</small></span>
    </a></li>`;
  return collections.length > 0 && markup`<ul class="cards">${collections.map(card)}</ul>`;
}

export function pager(
  { words }: Visit,
  { number, count }: Paged<unknown>,
  address: (page: number) => string,
): Content {
  return (
    count > 1 &&
    markup`<nav class="pager" aria-label="${words.pages}">
      ${number > 1 && markup`<a class="button" rel="prev" href="${address(number - 1)}">${words.previous}</a>`}
      <span>${words.page(number, count)}</span>
      ${number < count && markup`<a class="button" rel="next" href="${address(number + 1)}">${words.next}</a>`}
    </nav>`
  );
}
