import { Decimal } from 'decimal.js';
import { CellError } from './cell-error.ts';

export type DecimalMark = '.' | ',';

const SYMBOLS: Record<string, RegExp> = {
  '€': /^EUR$/,
  '£': /^GBP$/,
  '¥': /^(JPY|CNY)$/,
  $: /D$|^(MXN|ARS|CLP|COP)$/,
};

/** Excel keeps 15 digits, and writes the rest of its binary fraction after them. */
export const plainDigits = (digits: string): string => new Decimal(digits).toSignificantDigits(15).toFixed();

const MAX_LENGTH = 200;

function partsOf(text: string) {
  const cleaned = (text.length > MAX_LENGTH ? '' : text)
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[\s'’]/g, '')
    .replace(/([.,])-{1,2}$/, '');
  const [, before = '', figures, after = ''] =
    /^([^\d.,]*)([.,]*\d[\d.,]*(?:e[+-]?\d{1,2})?)([^\d]*)$/i.exec(cleaned) ?? [];
  const around = before + after;
  return {
    figures,
    isNegative: /-|^\(.*\)$/.test(around),
    unit: around.replace(/^[+-]|[+-]$/, '').replace(/^\((.*)\)$/, '$1'),
  };
}

function readingWith(figures: string, mark: DecimalMark): string | undefined {
  const [point, group] = mark === '.' ? ['\\.', ','] : [',', '\\.'];
  const pattern = new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:(?:${group}\\d{3})*|(?:${group}\\d{2})+)${group}\\d{3})(?:${point}(\\d*))?(e.+)?$`,
    'i',
  );
  const [, whole, fraction = '', exponent = ''] = pattern.exec(figures) ?? [];
  return whole === undefined
    ? undefined
    : new Decimal(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`).toFixed();
}

/** The mark that this text proves, if it can be read with only one. */
export function markShownBy(text: string): DecimalMark | undefined {
  const { figures } = partsOf(text);
  const possible = (['.', ','] as const).filter((mark) => figures && readingWith(figures, mark));
  return possible.length === 1 ? possible[0] : undefined;
}

/** `unit` is `%`, or the currency that may stand beside the number. `mark` decides only what reads both ways. */
export function readNumber(text: string, unit: string, mark?: DecimalMark): string {
  const parts = partsOf(text);
  const [byPoint, byComma] = (['.', ','] as const).map(
    (each) => parts.figures && readingWith(parts.figures, each),
  );
  const written = parts.unit.toUpperCase();
  if (!(byPoint ?? byComma)) throw new CellError(`"${text}" is not a number.`);
  if (written && written !== unit && !SYMBOLS[written]?.test(unit))
    throw new CellError(`"${text}" is not a number${unit === '%' ? '' : ` in ${unit}`}.`);
  if (byPoint && byComma && byPoint !== byComma && !mark)
    throw new CellError(`"${text}" may be ${byPoint} or ${byComma}. Choose the decimal mark.`, 'decimalMark');

  const value = (mark === ',' ? (byComma ?? byPoint) : (byPoint ?? byComma)) ?? '';
  return parts.isNegative && value !== '0' ? `-${value}` : value;
}
