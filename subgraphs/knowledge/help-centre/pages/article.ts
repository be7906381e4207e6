import { Markup, markup, type Content } from '../../../../platform/html.ts';
import { publicTreeOf, trailTo } from '../../collections/tree.ts';
import type { Addresses } from '../addresses.ts';
import { renderBody, type Heading } from '../article-body.ts';
import { relatedOf, type Listed, type Reading } from '../reading.ts';
import { linkTo, type Visit } from '../visit.ts';
import { breadcrumbData, breadcrumbs } from './breadcrumbs.ts';
import { feedbackForm, type Refusal } from './feedback-form.ts';

import { icon } from './icons.ts';
import type { Edition, Page } from './page.ts';
import { articleRows, section, writtenIn } from './parts.ts';

const editionOf = (article: Listed): Edition => ({
  locale: article.locale,
  address: (addresses: Addresses) => addresses.article(article),
});

function tableOfContents({ words }: Visit, locale: string, headings: Heading[]): Content {
  const item = ({ id, text, level }: Heading) =>
    markup`<li${level > 2 && markup` class="inner"`}><a href="#${id}">${text}</a></li>`;
  return (
    headings.length > 1 &&
    markup`<nav class="contents" aria-label="${words.contents}"><h2>${words.contents}</h2><ol ${writtenIn(locale)}>${headings.map(item)}</ol></nav>`
  );
}

function facts({ words, wordsLocale, site, canonical }: Visit, article: Reading): Markup {
  // Plain English is written the British way throughout, and so are its dates.
  const dates = new Intl.DateTimeFormat(wordsLocale === 'en' ? 'en-GB' : wordsLocale, {
    dateStyle: 'long',
    timeZone: site.timeZone,
  });
  const dated = (instant: string, phrase: (date: string) => string) =>
    markup`<time datetime="${instant}">${phrase(dates.format(new Date(instant)))}</time>`;
  const { lastChange } = article;

  return markup`<div class="facts">
    <p>${dated(article.reviewedAt, words.reviewed)}</p>
    <button type="button" data-print hidden>${icon('print')}${words.print}</button>
    ${lastChange && markup`<p class="change">${dated(lastChange.changedAt, words.changed)}${lastChange.summary && markup` – <bdi lang="${article.locale}">${lastChange.summary}</bdi>`}</p>`}
    <p class="address">${canonical.article(article)}</p>
  </div>`;
}

export async function articlePage(visit: Visit, article: Reading, refusal?: Refusal): Promise<Page> {
  const { context, site, links, canonical, locale, words } = visit;
  const { collections } = await publicTreeOf(context, locale);
  const trail = trailTo(collections, ({ id }) => id === article.collectionId);
  const body = renderBody(article.content, (address) => links.fromBody(address, locale), words.video);
  const image = (article.image && canonical.fromBody(article.image, locale)) ?? undefined;
  const data = {
    '@type': 'TechArticle',
    headline: article.title,
    description: article.description,
    inLanguage: article.locale,
    url: canonical.article(article),
    image,
    datePublished: article.publishedAt,
    dateModified: article.updatedAt,
    author: { '@type': 'Organization', name: site.organizationName },
  };

  return {
    title: article.title,
    editions: [article, ...article.translations]
      .map(editionOf)
      .sort((a, b) => a.locale.localeCompare(b.locale)),
    listing: {
      edition: editionOf(article),
      hasAlternates: true,
      type: 'article',
      description: article.description,
      image,
      data: [data, breadcrumbData(visit, trail)],
    },
    main: markup`<div class="${body.contents.length > 1 ? 'wide' : 'narrow'}">
      ${breadcrumbs(visit, trail)}
      <article class="reading">
        <header class="heading">
          <div ${writtenIn(article.locale)}>
            <h1>${article.title}</h1>
            ${article.excerpt && markup`<p class="lead">${article.excerpt}</p>`}
          </div>
          ${facts(visit, article)}
        </header>
        ${tableOfContents(visit, article.locale, body.contents)}
        <div class="kb-body" ${writtenIn(article.locale)}>${new Markup(body.html)}</div>
        <footer class="afterword">
          ${feedbackForm(visit, linkTo(visit, article), refusal)}
          ${section(words.related, articleRows(visit, relatedOf(article, trail.at(-1))))}
        </footer>
      </article>
    </div>`,
  };
}
