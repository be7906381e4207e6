import { notFound } from '../../../../platform/errors.ts';
import { markup } from '../../../../platform/html.ts';
import {
  everyArticleIn,
  publicTreeOf,
  trailTo,
  type TreeArticle,
  type TreeCollection,
} from '../../collections/tree.ts';
import type { Addresses } from '../addresses.ts';
import { pageOf, type Visit } from '../visit.ts';
import { breadcrumbData, breadcrumbs } from './breadcrumbs.ts';
import { siteName } from './head.ts';
import { editionsOf, listedEdition, type Page } from './page.ts';
import { articleRows, collectionCards, pager, section } from './parts.ts';

const PAGE_SIZE = 30;

interface List {
  name: string;
  description: string | null;
  articleCount: number;
  articles: TreeArticle[];
  children: TreeCollection[];
}

type Address = (addresses: Addresses, locale: string, page?: number) => string;

function listPage(visit: Visit, list: List, above: TreeCollection[], address: Address): Page {
  const { words, links, locale } = visit;
  const page = pageOf(list.articles, PAGE_SIZE, visit.query.page);
  const isFirst = page.number === 1;
  const count = list.articleCount > 0 ? words.articleCount(list.articleCount) : words.noArticles;
  const cards = isFirst && collectionCards(visit, list.children);
  const rows = articleRows(visit, page.items);

  return {
    title: isFirst ? list.name : `${list.name} (${words.page(page.number, page.count)})`,
    editions: editionsOf(visit, address),
    listing: {
      edition: listedEdition(visit, (addresses, each) => address(addresses, each, page.number)),
      hasAlternates: isFirst,
      type: 'website',
      description: list.description ?? `${list.name}: ${count} – ${siteName(visit)}`,
      data: [breadcrumbData(visit, above)],
    },
    main: markup`<div class="narrow">
      ${breadcrumbs(visit, above)}
      <div class="heading"><h1>${list.name}</h1><p class="lead">${list.description ?? count}</p></div>
      ${cards && markup`<div class="section">${cards}</div>`}
      ${cards ? section(words.articles, rows) : markup`<div class="section">${rows}</div>`}
      ${pager(visit, page, (number) => address(links, locale, number))}
    </div>`,
  };
}

export async function collectionPage(visit: Visit, slug: string): Promise<Page> {
  const { collections } = await publicTreeOf(visit.context, visit.locale);
  const trail = trailTo(collections, (collection) => collection.slug === slug);
  const collection = trail.pop();
  if (!collection) throw notFound('No collection has this slug.');
  return listPage(visit, collection, trail, (addresses, locale, page) =>
    addresses.collection(slug, locale, page),
  );
}

export async function allArticlesPage(visit: Visit): Promise<Page> {
  const articles = everyArticleIn(await publicTreeOf(visit.context, visit.locale));
  const list = {
    name: visit.words.allArticles,
    description: null,
    articleCount: articles.length,
    articles,
    children: [],
  };
  return listPage(visit, list, [], (addresses, locale, page) => addresses.articles(locale, page));
}
