import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { mergeTranslations, type TranslationMessages } from 'react-admin';
import { resources } from './features.ts';
import shell from './en.ts';

const folders = import.meta.glob<TranslationMessages>('../{resources/*,sign-in,components}/en.ts', {
  eager: true,
  import: 'default',
});

/** Labels that most resources share, so that each names only its own. */
const commonFields = {
  resources: Object.fromEntries(resources.map(({ name }) => [name, { fields: shell.fields }])),
};

const messages = mergeTranslations(
  english,
  commonFields,
  shell,
  ...Object.values(folders),
) as TranslationMessages;

// The server's messages pass through here too, and are shown as they are.
export const i18nProvider = polyglotI18nProvider(() => messages, 'en', [{ locale: 'en', name: 'English' }], {
  allowMissing: true,
});
