import { locale } from './locale.ts';

// Figures and dates follow the browser's locale and time zone.

const UNITS = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** Takes the API's decimal text as it is, so that no digit passes through a float. */
export function formatMoney(amount: string, currency: string, maximumFractionDigits?: number): string {
  return new Intl.NumberFormat(locale, { style: 'currency', currency, maximumFractionDigits }).format(
    amount as `${number}`,
  );
}

export function formatDecimal(value: string, maximumFractionDigits = 6): string {
  return new Intl.NumberFormat(locale, { maximumFractionDigits }).format(value as `${number}`);
}

/** For a `Date`, which is the same day everywhere. */
export function formatDate(date: string): string {
  return new Date(date).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
}

export function formatInstant(instant: string): string {
  return new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}

export function formatRelative(instant: string, now: number): string {
  const seconds = (new Date(instant).getTime() - now) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  // The short forms of these are "last mo" and "last yr".
  const style = unit === 'month' || unit === 'year' ? 'long' : 'short';
  const format = new Intl.RelativeTimeFormat(locale, { numeric: 'auto', style });
  return unit && size ? format.format(Math.round(seconds / size), unit) : format.format(0, 'second');
}

export function formatMinutes(minutes: number): string {
  const part = (count: number, unit: string) =>
    new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'narrow' }).format(count);
  const [hours, rest] = [Math.trunc(minutes / 60), minutes % 60];
  return [hours !== 0 && part(hours, 'hour'), (rest !== 0 || hours === 0) && part(rest, 'minute')]
    .filter(Boolean)
    .join(' ');
}

export function formatBytes(size: number): string {
  const [unit, value] = size >= 1e6 ? ['megabyte', size / 1e6] : ['kilobyte', Math.max(0.1, size / 1e3)];
  return new Intl.NumberFormat(locale, { style: 'unit', unit, maximumFractionDigits: 1 }).format(value);
}

export function languageName(code: string): string {
  return new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code;
}

export function countryName(code: string): string {
  return new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code;
}
