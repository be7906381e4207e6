import { locale } from '../../components/locale.ts';

/** Today where the browser is, as a date input holds it. */
export function localToday(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function formatDays(startsOn: string, endsOn: string): string {
  return new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }).formatRange(
    new Date(startsOn),
    new Date(endsOn),
  );
}
