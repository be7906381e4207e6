import { exact, type Figure } from '../../../../platform/decimal.ts';
import { decimalsOf } from '../../money/money.ts';
import { de } from './de.ts';
import { en, type Wording } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { nl } from './nl.ts';

const WORDINGS = new Map(Object.entries({ en, fr, de, nl, es }));

/** The most decimals that a price, a quantity or a rate is stored with. */
const MAX_DECIMALS = 6;

/** How one document says things: its words, and its way of writing figures and dates. */
export interface Voice {
  locale: string;
  words: Wording;
  money(amount: Figure): string;
  number(value: Figure): string;
  percent(value: Figure): string;
  date(day: Date): string;
  /** Either end may be missing, but not both. */
  period(start: Date | null, end: Date | null): string;
  country(code: string): string;
}

/** `Intl` formats a decimal string digit for digit, where a number would lose some. */
const digitsOf = (figure: Figure) => exact(figure).toFixed() as Intl.StringNumericLiteral;

/** A language with no wording gets English throughout. English with no region is written the European way. */
export function voiceOf({ language, currency }: { language: string; currency: string }): Voice {
  const words = WORDINGS.get(new Intl.Locale(language).language);
  const locale = words && language !== 'en' ? language : 'en-GB';
  const numbers = (options: Intl.NumberFormatOptions) => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: MAX_DECIMALS, ...options });
    return (figure: Figure) => format.format(digitsOf(figure));
  };
  const dates = (dateStyle: 'long' | 'medium') =>
    new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
  const [long, medium] = [dates('long'), dates('medium')];
  const countries = new Intl.DisplayNames(locale, { type: 'region' });

  return {
    locale,
    words: words ?? en,
    money: numbers({ style: 'currency', currency, minimumFractionDigits: decimalsOf(currency) }),
    number: numbers({}),
    percent: numbers({ style: 'unit', unit: 'percent' }),
    date: (day) => long.format(day),
    period: (start, end) => [start, end].map((day) => (day ? medium.format(day) : '…')).join(' – '),
    country: (code) => countries.of(code) ?? code,
  };
}
