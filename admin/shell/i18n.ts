import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { mergeTranslations, type TranslationMessages } from 'react-admin';
import { queryClient } from '../api/query-client.ts';
import { loadSession } from '../api/session.ts';
import { language, speak } from '../components/locale.ts';
import { resources } from './features.ts';

const folders = import.meta.glob<TranslationMessages>('../{resources/*,sign-in,components,shell}/en.ts', {
  eager: true,
  import: 'default',
});

function messagesOf(common: TranslationMessages, own: typeof folders): TranslationMessages {
  const { './en.ts': inEnglish, './fr.ts': shell = inEnglish ?? common, ...rest } = own;
  // Labels that most resources share, so that each names only its own.
  const commonFields = {
    resources: Object.fromEntries(resources.map(({ name }) => [name, { fields: shell.fields }])),
  };
  return mergeTranslations(common, commonFields, shell, ...Object.values(rest)) as TranslationMessages;
}

// French is fetched only for those who read it, and English fills any gap in it.
const french = language === 'fr' && (await import('./french.ts'));
const messages = mergeTranslations(
  messagesOf(english, folders),
  french ? messagesOf(french.common, french.folders) : {},
) as TranslationMessages;

document.documentElement.lang = language;
queryClient.getQueryCache().subscribe((event) => {
  if (event.type !== 'updated' || event.action.type !== 'success' || event.query.queryHash !== '["session"]')
    return;
  void loadSession().then(
    (session) => session && speak(session.me.language ?? session.organization.language),
  );
});

// The server's messages pass through here too, and are shown as they are.
export const i18nProvider = polyglotI18nProvider(
  () => messages,
  language,
  [{ locale: language, name: language }],
  { allowMissing: true },
);
