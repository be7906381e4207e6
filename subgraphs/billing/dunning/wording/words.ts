import type { Voice } from '../../documents/wording/voice.ts';
import { de } from './de.ts';
import { en, type DunningWording } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { nl } from './nl.ts';

const WORDINGS = new Map(Object.entries({ en, fr, de, nl, es }));

export const dunningWordsOf = ({ locale }: Voice): DunningWording =>
  WORDINGS.get(new Intl.Locale(locale).language) ?? en;

/** The bank's reasons that a customer can act on. The others are given by their code alone. */
const CAUSES = new Map<string, keyof DunningWording['causes']>([
  ['AM04', 'noMoney'],
  ['AC01', 'wrongAccount'],
  ['RC01', 'wrongAccount'],
  ['AC04', 'closed'],
  ['AC06', 'blocked'],
  ['AG01', 'blocked'],
  ['SL01', 'blocked'],
  ['MD01', 'noMandate'],
  ['MD02', 'noMandate'],
  ['MD06', 'takenBack'],
  ['MS02', 'refused'],
]);

export function failureIn(words: DunningWording, code: string | null): string {
  if (!code) return words.debitFailed;
  const cause = CAUSES.get(code);
  return `${words.debitFailed} ${words.bankSaid(cause ? `${words.causes[cause]} (${code})` : code)}`;
}
