import { readFileSync } from 'node:fs';
import path from 'node:path';

export function readPublicFile(name) {
  return readFileSync(path.join(process.env.CONFORMANCE_DIR, name));
}

export function readJsonLines(name) {
  return readPublicFile(name)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The category codes of EN 16931. */
const CATEGORIES = {
  S: 'STANDARD',
  Z: 'ZERO',
  E: 'EXEMPT',
  AE: 'REVERSE_CHARGE',
  K: 'INTRA_COMMUNITY',
  G: 'EXPORT',
  O: 'OUT_OF_SCOPE',
};

const withOurCategory = (values) => ({ ...values, vatCategory: CATEGORIES[values.vatCategory] });

/** The example invoices, with their lines and subtotals as our API names them. */
export function readInvoiceExamples() {
  return readJsonLines('invoice/totals.jsonl').map(({ lines, expected, ...example }) => ({
    ...example,
    lines: lines.map(({ discount, ...line }) => withOurCategory({ ...line, discountAmount: discount })),
    expected: { ...expected, vatBreakdown: expected.vatBreakdown.map(withOurCategory) },
  }));
}
