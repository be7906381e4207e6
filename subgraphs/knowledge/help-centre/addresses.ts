import type { Context } from '../../../platform/context.ts';
import { batched } from '../../../platform/loader.ts';
import { languageOf } from '../locales.ts';

export const PATHS = {
  home: '/help',
  search: '/help/search',
  suggestions: '/help/suggestions',
  articles: '/help/articles',
  collection: '/help/c/',
  script: '/help/script.js',
  article: '/a/',
  files: '/api/kb/blobs/',
  sitemap: '/sitemap.xml',
  robots: '/robots.txt',
} as const;

/** What the addresses of one help centre have in common. */
export interface Base {
  /** Empty, for addresses on the reader's own host. */
  origin: string;
  /** The organisation's slug, where the host does not tell which is meant. */
  org?: string;
  /** The locale that an address means when it names none. Without it, every address names one. */
  impliedLocale?: string;
}

type Parameters = Record<string, string | number | undefined>;

const OWN_ADDRESS = new RegExp(`^(?:${PATHS.article}|${PATHS.files}|${PATHS.home}(?![^/?#]))`);

const unlessFirst = (page: number) => (page === 1 ? undefined : page);

/** Makes every address of a help centre. */
export class Addresses {
  readonly base: Base;

  constructor(base: Base) {
    this.base = base;
  }

  /** What a form that is sent by GET must repeat, because it drops its action's query. */
  parameters(locale?: string): Record<string, string> {
    const { org, impliedLocale } = this.base;
    return { ...(org && { org }), ...(locale && locale !== impliedLocale && { locale }) };
  }

  #to(path: string, locale?: string, others: Parameters = {}): string {
    const query = new URLSearchParams(this.parameters(locale));
    for (const [name, value] of Object.entries(others))
      if (value !== undefined) query.set(name, String(value));
    return `${this.base.origin}${path}${query.size > 0 ? `?${query.toString()}` : ''}`;
  }

  home(locale?: string): string {
    return this.#to(PATHS.home, locale);
  }

  search(locale: string, q?: string, page = 1): string {
    return this.#to(PATHS.search, locale, { q, page: unlessFirst(page) });
  }

  suggestions(locale: string): string {
    return this.#to(PATHS.suggestions, locale);
  }

  articles(locale: string, page = 1): string {
    return this.#to(PATHS.articles, locale, { page: unlessFirst(page) });
  }

  collection(slug: string, locale: string, page = 1): string {
    return this.#to(PATHS.collection + encodeURIComponent(slug), locale, { page: unlessFirst(page) });
  }

  article({ slug, locale }: { slug: string; locale: string }, others?: Parameters): string {
    return this.#to(PATHS.article + encodeURIComponent(slug), locale, others);
  }

  script(version: string): string {
    return `${this.base.origin}${PATHS.script}?v=${version}`;
  }

  sitemap(page?: number): string {
    return this.#to(PATHS.sitemap, undefined, { page });
  }

  /** A link or source from an article in `locale`, made to reach this help centre. Null if it leads elsewhere. */
  fromBody(address: string, locale: string): string | null {
    if (!OWN_ADDRESS.test(address)) return null;
    const { pathname, searchParams, hash } = new URL(address, 'http://localhost');
    const wanted = pathname.startsWith(PATHS.files) ? undefined : locale;
    // A path like /a/..//host would otherwise come out as another host's address.
    return this.#to(pathname.replace(/^\/+/, '/'), wanted, Object.fromEntries(searchParams)) + hash;
  }
}

const loadPublicAddresses = batched(async ({ db, services }: Context) => {
  const { slug, hostname, language } = await db.organization.findFirstOrThrow();
  const url = new URL(services.settings.publicUrl);
  if (hostname) url.hostname = hostname;
  const isShared = !hostname && (await services.database.unscoped.organization.count({ take: 2 })) > 1;

  const base = { origin: url.origin, org: isShared ? slug : undefined, impliedLocale: languageOf(language) };
  return () => new Addresses(base);
});

/** Absolute addresses that work from anywhere: in a mail, a sitemap or a canonical link. */
export async function publicAddressesOf(context: Context): Promise<Addresses> {
  return loadPublicAddresses(context, context.organizationId);
}
