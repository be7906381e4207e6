import type { Context } from '../../../platform/context.ts';
import { PUBLIC } from '../articles/article.ts';
import { cachedForVisitors } from '../cache.ts';
import { currentSettings } from '../settings/settings.ts';

/** What every page of one organisation's help centre needs. */
export interface Site {
  slug: string;
  organizationName: string;
  title: string | null;
  color: string;
  isIndexable: boolean;
  timeZone: string;
  defaultLocale: string;
  /** Those that have a public article. */
  locales: string[];
  /** Those that may open more than one public article, by the reader's locale. */
  sharedSlugs: string[];
}

export function siteOf(context: Context): Promise<Site> {
  return cachedForVisitors(context, 'help site', async (visitor) => {
    const { article, articleRedirect, organization } = visitor.db;
    const [{ slug, name, language, timeZone }, settings, locales, shared, former] = await Promise.all([
      organization.findFirstOrThrow(),
      currentSettings(visitor),
      article.groupBy({ by: ['locale'], where: PUBLIC, orderBy: { locale: 'asc' } }),
      article.groupBy({ by: ['slug'], where: PUBLIC, having: { slug: { _count: { gt: 1 } } } }),
      articleRedirect.groupBy({ by: ['slug'], where: { article: PUBLIC } }),
    ]);
    return {
      slug,
      organizationName: name,
      title: settings.helpCentreTitle,
      color: settings.color,
      isIndexable: settings.isIndexable,
      timeZone,
      defaultLocale: language,
      locales: locales.map((row) => row.locale),
      sharedSlugs: [...shared, ...former].map((row) => row.slug),
    };
  });
}
