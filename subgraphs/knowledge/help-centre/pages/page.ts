import type { Markup } from '../../../../platform/html.ts';
import type { Addresses } from '../addresses.ts';
import type { Visit } from '../visit.ts';

/** A page in one of its languages. */
export interface Edition {
  locale: string;
  address(addresses: Addresses): string;
}

/** What differs from one page to the next. The layout adds the rest. */
export interface Page {
  status?: number;
  retryAfterSeconds?: number;
  /** The home page has none of its own. */
  title?: string;
  main: Markup;
  /** It keeps the search form out of the header. */
  hasSearch?: boolean;
  /** What the language switch offers. */
  editions: Edition[];
  /** Only for a page that search engines should list. */
  listing?: {
    description: string;
    edition: Edition;
    /** Whether `editions` hold the same text. A later page of a list has no equal in another language. */
    hasAlternates: boolean;
    type: 'website' | 'article';
    image?: string;
    data: object[];
  };
}

export interface Redirect {
  status: 301 | 303;
  location: string;
}

type Address = (addresses: Addresses, locale: string) => string;

const editionIn = (locale: string, address: Address): Edition => ({
  locale,
  address: (addresses) => address(addresses, locale),
});

/** For a page that exists in each language that has articles. */
export function editionsOf({ site }: Visit, address: Address): Edition[] {
  return site.locales.map((locale) => editionIn(locale, address));
}

/** A language without articles differs only in its interface, so search engines are sent to one that has some. */
export function listedEdition({ site, locale }: Visit, address: Address): Edition {
  const written = [locale, site.defaultLocale, ...site.locales].find((each) => site.locales.includes(each));
  return editionIn(written ?? site.defaultLocale, address);
}
