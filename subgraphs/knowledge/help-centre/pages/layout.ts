import { markup, type Content } from '../../../../platform/html.ts';
import { directionOf, nameOfLocale } from '../language.ts';
import { SCRIPT_VERSION } from '../script.ts';
import type { Visit } from '../visit.ts';
import { documentOf, type Document } from './document.ts';
import { listingTags, siteName } from './head.ts';
import { icon } from './icons.ts';
import type { Edition, Page } from './page.ts';
import { searchForm } from './parts.ts';

function languageSwitch({ links, locale, words }: Visit, editions: Edition[]): Content {
  const choice = (edition: Edition) =>
    markup`<li><a href="${edition.address(links)}" lang="${edition.locale}" hreflang="${edition.locale}"${edition.locale === locale && markup` aria-current="true"`}>${nameOfLocale(edition.locale)}</a></li>`;
  return (
    editions.some((edition) => edition.locale !== locale) &&
    markup`<details class="languages">
      <summary>${icon('globe')}<span class="unseen">${words.language}: </span><span lang="${locale}">${nameOfLocale(locale)}</span></summary>
      <ul class="menu">${editions.map(choice)}</ul>
    </details>`
  );
}

/** Puts a page between the help centre's header and footer. Its own ids hold an underscore, which no heading's does. */
export function laidOut(visit: Visit, page: Page): Document {
  const { site, links, locale, words, wordsLocale } = visit;
  const name = site.title ?? site.organizationName;
  const initial = /[\p{L}\p{N}]/u.exec(site.organizationName)?.[0].toUpperCase() ?? '?';
  const isBorrowed = directionOf(locale) !== directionOf(wordsLocale);

  return documentOf({
    locale,
    color: site.color,
    title: page.title ? `${page.title} – ${name}` : siteName(visit),
    isIndexable: site.isIndexable && page.listing !== undefined,
    head: markup`${listingTags(visit, page)}<script type="module" src="${links.script(SCRIPT_VERSION)}"></script>`,
    body: markup`<body lang="${wordsLocale}"${isBorrowed && markup` class="borrowed"`}>
      <a class="skip" href="#page_main">${words.skip}</a>
      <header class="top"><div class="wide">
        <a class="name" href="${links.home(locale)}"><span class="initial" aria-hidden="true">${initial}</span><bdi>${name}</bdi></a>
        ${!page.hasSearch && searchForm(visit)}
        ${languageSwitch(visit, page.editions)}
      </div></header>
      <main id="page_main">${page.main}</main>
      <footer class="bottom"><div class="wide">
        <bdi>${site.organizationName}</bdi><a href="${links.articles(locale)}">${words.allArticles}</a>
      </div></footer>
    </body>`,
  });
}
