// The language is fixed while the page lives, so that formats need no context. Changing it reloads the page.

const TRANSLATED_INTO = ['en', 'fr'];
const KEY = 'ledgerdesk.language';

const baseOf = (tag: string) => tag.split('-')[0] ?? '';
const spokenFor = (tag: string) => (TRANSLATED_INTO.includes(baseOf(tag)) ? tag : 'en');

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** The last user's here, or else the browser's. */
const chosen = remembered() ?? spokenFor(navigator.language);

export const language = baseOf(chosen);

/** For figures and dates. The browser knows the region, unless it is set to English and the user is not. */
export const locale =
  language === 'en' || baseOf(navigator.language) === language ? navigator.language : chosen;

/** Takes the signed-in user's language. */
export function speak(wanted: string): void {
  const tag = spokenFor(wanted);
  try {
    localStorage.setItem(KEY, tag);
  } catch {
    // With nowhere to keep it, a reload would change nothing.
    return;
  }
  if (baseOf(tag) !== language) location.reload();
}
