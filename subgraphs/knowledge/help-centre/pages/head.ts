import { markup, scriptData, type Markup } from '../../../../platform/html.ts';
import type { Visit } from '../visit.ts';
import type { Page } from './page.ts';

const MAX_DESCRIPTION_CHARACTERS = 160;

export const siteName = ({ site, words }: Visit): string =>
  site.title ?? `${site.organizationName} · ${words.helpCentre}`;

/** On one line, and cut between words where it is too long for a search engine's listing. */
export function summarized(text: string): string {
  const characters = [
    ...text
      .slice(0, 10 * MAX_DESCRIPTION_CHARACTERS)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  if (characters.length <= MAX_DESCRIPTION_CHARACTERS) return characters.join('');
  return `${characters
    .slice(0, MAX_DESCRIPTION_CHARACTERS - 1)
    .join('')
    .replace(/ \S{0,30}$/, '')}…`;
}

/** What search engines and link previews read. */
export function listingTags(visit: Visit, { title, listing, editions }: Page): Markup {
  if (!listing) return markup``;
  const { canonical, site } = visit;
  const description = summarized(listing.description);
  const address = listing.edition.address(canonical);
  const { language, region } = new Intl.Locale(listing.edition.locale).maximize();
  const graph = {
    type: listing.type,
    title: title ?? siteName(visit),
    description,
    url: address,
    site_name: siteName(visit),
    locale: region && `${language}_${region}`,
    image: listing.image,
  };
  const alternates = listing.hasAlternates && editions.length > 1 ? editions : [];
  const fallback = alternates.find(({ locale }) => locale === site.defaultLocale);

  return markup`<meta name="description" content="${description}">
    <link rel="canonical" href="${address}">
    ${alternates.map((edition) => markup`<link rel="alternate" hreflang="${edition.locale}" href="${edition.address(canonical)}">`)}
    ${fallback && markup`<link rel="alternate" hreflang="x-default" href="${fallback.address(canonical)}">`}
    ${Object.entries(graph).map(([name, value]) => value && markup`<meta property="og:${name}" content="${value}">`)}
    ${listing.data.map((data) => markup`<script type="application/ld+json">${scriptData({ '@context': 'https://schema.org', ...data })}</script>`)}`;
}
