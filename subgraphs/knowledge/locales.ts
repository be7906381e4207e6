import type { Context } from '../../platform/context.ts';
import { currentOrganization } from '../../platform/directory.ts';

/** `fr` for `fr-BE`. */
export function languageOf(locale: string): string {
  return new Intl.Locale(locale).language;
}

export async function defaultLocale(context: Context): Promise<string> {
  return (await currentOrganization(context)).language;
}
