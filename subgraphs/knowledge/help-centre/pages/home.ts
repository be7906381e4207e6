import { markup, type Content } from '../../../../platform/html.ts';
import { publicTreeOf } from '../../collections/tree.ts';
import type { Addresses } from '../addresses.ts';
import { highlightsOf, SHOWN } from '../highlights.ts';
import type { Visit } from '../visit.ts';
import { siteName } from './head.ts';
import { editionsOf, listedEdition, type Page } from './page.ts';
import { articleRows, collectionCards, searchForm, section } from './parts.ts';

/** The ways into the articles that need no search. */
export async function waysIn(visit: Visit): Promise<Content> {
  const { context, links, locale, words } = visit;
  const [tree, { featured, popular, count }] = await Promise.all([
    publicTreeOf(context, locale),
    highlightsOf(visit),
  ]);
  if (count === 0) return markup`<p class="section lead">${words.noArticles}</p>`;

  const shown = new Set([...featured, ...popular].map(({ id }) => id));
  const unfiled = tree.articles.filter(({ id }) => !shown.has(id)).slice(0, SHOWN);
  return markup`${section(words.collections, collectionCards(visit, tree.collections))}
    <div class="columns">
      ${section(words.featured, articleRows(visit, featured))}
      ${section(words.popular, articleRows(visit, popular))}
    </div>
    ${section(words.articles, articleRows(visit, unfiled))}
    <p class="more"><a class="button" href="${links.articles(locale)}">${words.allArticles}</a></p>`;
}

export async function homePage(visit: Visit): Promise<Page> {
  const address = (addresses: Addresses, locale: string) => addresses.home(locale);
  const edition = listedEdition(visit, address);
  return {
    hasSearch: true,
    editions: editionsOf(visit, address),
    listing: {
      edition,
      hasAlternates: true,
      type: 'website',
      description: `${siteName(visit)}. ${visit.words.welcome}`,
      data: [{ '@type': 'WebSite', name: siteName(visit), url: edition.address(visit.canonical) }],
    },
    main: markup`<div class="hero"><div class="wide"><h1>${visit.words.welcome}</h1>${searchForm(visit)}</div></div>
      <div class="wide">${await waysIn(visit)}</div>`,
  };
}
