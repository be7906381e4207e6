/**
 * Takes a comma for the decimal point, unless it could be a thousands separator in the user's locale:
 * there `1,450` goes on as typed, and the server refuses it rather than read 1.45.
 */
export function toDecimal(typed: string, locale?: string): string {
  const text = typed.trim();
  const isCommaDecimal = (1.5).toLocaleString(locale).includes(',');
  return isCommaDecimal || !/,\d{3}$/.test(text) ? text.replace(',', '.') : text;
}
