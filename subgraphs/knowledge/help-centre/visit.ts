import type { FastifyRequest } from 'fastify';
import type { Context } from '../../../platform/context.ts';
import { notFound } from '../../../platform/errors.ts';
import { language } from '../../../platform/input/fields.ts';
import { Addresses, publicAddressesOf } from './addresses.ts';
import { acceptedLocales, chooseLocale, wordsFor } from './language.ts';
import { siteOf, type Site } from './site.ts';
import type { Words } from './words/en.ts';

/** The language that a page is shown in. */
export interface Reader {
  locale: string;
  words: Words;
  /** It differs from `locale` where the interface has no words in that language. */
  wordsLocale: string;
}

/** One reader's request for a page of one help centre. */
export interface Visit extends Reader {
  context: Context;
  site: Site;
  /** For links on the page. They keep the reader's host, organisation and language. */
  links: Addresses;
  /** For search engines. */
  canonical: Addresses;
  query: Query;
}

type Query = Record<string, string | undefined>;

/** Of a parameter that is given twice, the first counts. */
export function queryOf(request: FastifyRequest): Query {
  const given = Object.entries(request.query as Record<string, string | string[]>);
  return Object.fromEntries(given.map(([name, value]) => [name, [value].flat()[0]]));
}

/** By parameter, then by Accept-Language, then the organisation's. `unasked` ignores the parameter. */
export function readerOf(request: FastifyRequest, site?: Site): Reader & { unasked: string } {
  const fallback = site?.defaultLocale ?? 'en';
  const offered = [fallback, ...(site?.locales ?? [])];
  const asked = language.safeParse(queryOf(request).locale).data;
  const unasked = chooseLocale(acceptedLocales(request.headers['accept-language']), offered) ?? fallback;
  const locale = chooseLocale(asked ? [asked] : [], offered) ?? unasked;
  return { locale, unasked, ...wordsFor(locale, unasked, fallback) };
}

export async function visitOf(context: Context, request: FastifyRequest): Promise<Visit> {
  const [site, canonical] = await Promise.all([siteOf(context), publicAddressesOf(context)]);
  const { unasked, ...reader } = readerOf(request, site);
  const query = queryOf(request);
  const isNamed = query.org !== undefined || request.headers['x-organization'] !== undefined;
  const links = new Addresses({
    origin: '',
    org: isNamed ? site.slug : undefined,
    impliedLocale: unasked === site.defaultLocale ? unasked : undefined,
  });
  return { ...reader, context, site, links, canonical, query };
}

/** It keeps the reader's language, unless the slug would then open another article. */
export function linkTo(
  { links, site, locale }: Visit,
  article: { slug: string; locale: string },
  others?: Record<string, string>,
): string {
  return links.article(
    site.sharedSlugs.includes(article.slug) ? article : { slug: article.slug, locale },
    others,
  );
}

export interface Paged<Item> {
  items: Item[];
  number: number;
  count: number;
}

/** The part of `all` that `?page=` asks for. */
export function pageOf<Item>(all: Item[], size: number, asked = '1'): Paged<Item> {
  const count = Math.max(1, Math.ceil(all.length / size));
  const number = Number(asked);
  if (!Number.isInteger(number) || number < 1 || number > count)
    throw notFound(`The page must be a number from 1 to ${count}.`, 'page');
  return { items: all.slice((number - 1) * size, number * size), number, count };
}
