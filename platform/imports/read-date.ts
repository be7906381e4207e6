import { Temporal } from 'temporal-polyfill';
import { DAY, SECOND } from '../clock.ts';
import { isoDate } from '../dates.ts';
import { fold } from '../entities/search-text.ts';
import { CellError } from './cell-error.ts';

export type DateOrder = 'DMY' | 'MDY';

const namesIn = (options: Intl.DateTimeFormatOptions, count: number, dayOf: (index: number) => number) =>
  ['en', 'fr', 'nl', 'de', 'es'].flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    return Array.from({ length: count }, (_, index): [string, number] => [
      fold(format.format(dayOf(index))).replace('.', ''),
      index + 1,
    ]);
  });

const MONTHS = new Map<string, number>([
  ['sept', 9],
  ...(['long', 'short'] as const).flatMap((month) =>
    namesIn({ month }, 12, (index) => Date.UTC(2001, index)),
  ),
]);
const WEEKDAYS = new Map(
  (['long', 'short'] as const).flatMap((weekday) => namesIn({ weekday }, 7, (index) => index * DAY)),
);

const TIME =
  /(?:t|\s|^)(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt|(?:utc|gmt)?\s*[+-]\d{2}(?::?\d{2})?)?$/;

/** Day 25,569 of a spreadsheet is 1 January 1970. Only the days from 1954 to 2119 are taken for one. */
function fromSerial(text: string): string {
  const serial = /^\d{5}([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  return serial >= 20_000 && serial < 80_000
    ? new Date(Math.round(((serial - 25_569) * DAY) / SECOND) * SECOND).toISOString().slice(0, 19)
    : text;
}

function isoDayOf(year: string | undefined, month: number, day: number): string | undefined {
  if (year?.length !== 2 && year?.length !== 4) return undefined;
  const full = year.length === 4 ? Number(year) : Number(year) + (Number(year) < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(full, month - 1, day));
  return full >= 1900 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? isoDate(date)
    : undefined;
}

/** The day under each order. They differ only for a day and a month that are both numbers. */
function readingsOf(text: string): Partial<Record<DateOrder, string>> {
  const tokens =
    text
      .replace(/^(\d{4})(\d{2})(\d{2})$/, '$1-$2-$3')
      .replace(/(?<=\d)(st|nd|rd|th|er)\b/, '')
      .match(/\d+|\p{L}+/gu) ?? [];
  const kept = tokens.filter((token) => !['de', 'of', 'at'].includes(token));
  const parts = kept.length === 4 && WEEKDAYS.has(kept[0] ?? '') ? kept.slice(1) : kept;
  if (parts.length !== 3) return {};

  const month = parts.map((part) => MONTHS.get(part)).find(Boolean);
  const [first = '', second = '', third] = parts.filter((part) => !MONTHS.has(part));
  const isYearFirst = first.length === 4;
  if (!month && !isYearFirst)
    return {
      DMY: isoDayOf(third, Number(second), Number(first)),
      MDY: isoDayOf(third, Number(first), Number(second)),
    };

  const day = !month
    ? isoDayOf(first, Number(second), Number(third))
    : isYearFirst
      ? isoDayOf(first, month, Number(second))
      : isoDayOf(second, month, Number(first));
  return { DMY: day, MDY: day };
}

function splitTime(text: string) {
  const folded = fold(fromSerial(text)).replace(/\s+/g, ' ');
  const time = TIME.exec(folded);
  return { time, readings: readingsOf(folded.slice(0, time?.index)) };
}

/** The order that this text proves. Nobody writes the month first with dots. */
export function orderShownBy(text: string): DateOrder | undefined {
  const { DMY, MDY } = splitTime(text).readings;
  if (DMY && (!MDY || /^\d{1,2}\.\s?\d{1,2}\./.test(text))) return 'DMY';
  return MDY && !DMY ? 'MDY' : undefined;
}

export function readDate(text: string, order?: DateOrder): string {
  const { DMY, MDY } = splitTime(text).readings;
  if (DMY && MDY && DMY !== MDY && !order)
    throw new CellError(
      `"${text}" may be ${DMY} or ${MDY}. Choose whether the day or the month comes first.`,
      'dateOrder',
    );

  const day = order === 'MDY' ? (MDY ?? DMY) : (DMY ?? MDY);
  if (!day) throw new CellError(`"${text}" is not a date, like 2030-01-31.`);
  return day;
}

/** A time with no offset is in `timeZone`, and a date alone is its midnight. */
export function readInstant(text: string, timeZone: string, order?: DateOrder): string {
  const day = readDate(text, order);
  const [, hours = '0', minutes = '0', seconds = '0', fraction = '', half, offset] =
    splitTime(text).time ?? [];
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const zone = offset === undefined ? timeZone : offset.replace(/[a-z\s]/g, '') || 'UTC';

  try {
    const plainTime = new Temporal.PlainTime(
      hour,
      Number(minutes),
      Number(seconds),
      Number(fraction.padEnd(3, '0').slice(0, 3)),
    );
    return new Date(
      Temporal.PlainDate.from(day).toZonedDateTime({ timeZone: zone, plainTime }).epochMilliseconds,
    ).toISOString();
  } catch {
    throw new CellError(`"${text}" has no valid time, like 14:30.`);
  }
}
