import type { Context } from '../../../platform/context.ts';
import { markup, type Markup } from '../../../platform/html.ts';
import { PUBLIC } from '../articles/article.ts';
import { cachedForVisitors } from '../cache.ts';
import { publicTreeOf, type TreeCollection } from '../collections/tree.ts';
import { PATHS, publicAddressesOf, type Addresses } from './addresses.ts';
import { siteOf } from './site.ts';
import { pageOf } from './visit.ts';

/** The protocol allows 50,000. */
const ADDRESSES_PER_FILE = 20_000;
const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9';

const slugsIn = (collections: TreeCollection[]): string[] =>
  collections.flatMap(({ slug, children }) => [slug, ...slugsIn(children)]);

function entriesOf(
  context: Context,
  addresses: Addresses,
): Promise<{ address: string; changedAt?: string }[]> {
  return cachedForVisitors(context, `help sitemap ${addresses.home()}`, async (visitor) => {
    const { isIndexable, locales, defaultLocale } = await siteOf(visitor);
    if (!isIndexable) return [];
    const slugs = slugsIn((await publicTreeOf(visitor, defaultLocale)).collections);
    const articles = await visitor.db.article.findMany({
      where: PUBLIC,
      select: { slug: true, locale: true, updatedAt: true },
      orderBy: { id: 'asc' },
    });
    const lists = locales.flatMap((locale) => [
      addresses.home(locale),
      ...slugs.map((slug) => addresses.collection(slug, locale)),
    ]);
    return [
      ...lists.map((address) => ({ address })),
      ...articles.map((article) => ({
        address: addresses.article(article),
        changedAt: article.updatedAt.toISOString(),
      })),
    ];
  });
}

/** Every public page. If they are too many for one file, it is an index of files numbered by `page`. */
export async function sitemapOf(context: Context, page?: string): Promise<Markup> {
  const addresses = await publicAddressesOf(context);
  const { items, count } = pageOf(await entriesOf(context, addresses), ADDRESSES_PER_FILE, page);
  const declaration = markup`<?xml version="1.0" encoding="UTF-8"?>\n`;

  if (count > 1 && page === undefined) {
    const files = Array.from(
      { length: count },
      (_, index) => markup`<sitemap><loc>${addresses.sitemap(index + 1)}</loc></sitemap>\n`,
    );
    return markup`${declaration}<sitemapindex xmlns="${NAMESPACE}">\n${files}</sitemapindex>\n`;
  }
  const urls = items.map(
    ({ address, changedAt }) =>
      markup`<url><loc>${address}</loc>${changedAt && markup`<lastmod>${changedAt}</lastmod>`}</url>\n`,
  );
  return markup`${declaration}<urlset xmlns="${NAMESPACE}">\n${urls}</urlset>\n`;
}

/** Pages stay open to crawlers even where they are not to be listed: a crawler must fetch one to see `noindex`. */
export async function robotsOf(context: Context): Promise<string> {
  const closed = ['/admin', '/graphql', '/api/', PATHS.search, PATHS.suggestions];
  const lines = ['User-agent: *', `Allow: ${PATHS.files}`, ...closed.map((path) => `Disallow: ${path}`)];
  if (context.caller.organizationId && (await siteOf(context)).isIndexable)
    lines.push(`Sitemap: ${(await publicAddressesOf(context)).sitemap()}`);
  return `${lines.join('\n')}\n`;
}
