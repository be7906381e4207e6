import { exact } from '../../../../platform/decimal.ts';
import type { Pdf } from '../../../../platform/pdf/document.ts';
import { drawTable, widthToFit, type Cell } from '../../../../platform/pdf/table.ts';
import type { PricedLine } from '../../money/totals.ts';
import type { DocumentLine } from '../document.ts';
import type { Voice } from '../wording/voice.ts';

/** The description keeps at least this much, even if the figures then have to wrap. */
const MAX_FIGURES_WIDTH = 400;
/** Enough for the totals of two rates, which would say little at the top of a page. */
const TOTALS_HEIGHT = 104;

/** A category's name where it has no rate to show. */
export function categoryName(
  { vatCategory }: Pick<PricedLine, 'vatCategory'>,
  { words }: Voice,
): string | null {
  return vatCategory === 'STANDARD' || vatCategory === 'ZERO' ? null : words.categories[vatCategory];
}

function descriptionOf(
  { description, label, meter, periodStart, periodEnd }: DocumentLine,
  voice: Voice,
): Cell {
  const period = (periodStart ?? periodEnd) && voice.words.period(voice.period(periodStart, periodEnd));
  return {
    text: description,
    detail: [label, meter && voice.words.meter(meter), period].filter(Boolean).join('\n'),
  };
}

function priceOf({ unitPrice, baseQuantity }: DocumentLine, voice: Voice): Cell {
  const detail = exact(baseQuantity).eq(1) ? '' : voice.words.per(voice.number(baseQuantity));
  return { text: voice.money(unitPrice), detail };
}

function discountOf({ discountPercent, discountAmount }: DocumentLine, voice: Voice): string {
  return [
    !exact(discountPercent).isZero() && voice.percent(discountPercent),
    !exact(discountAmount).isZero() && voice.money(discountAmount),
  ]
    .filter(Boolean)
    .join('\n+ ');
}

export async function drawLines(pdf: Pdf, lines: DocumentLine[], voice: Voice): Promise<void> {
  const { words } = voice;
  const column = (head: string, cellOf: (line: DocumentLine) => Cell) => {
    const cells = lines.map(cellOf);
    return { head, cells, width: widthToFit(pdf, head, cells) };
  };
  const discounts = column(words.discount, (line) => discountOf(line, voice));
  const figures = [
    column(words.quantity, (line) => voice.number(line.quantity)),
    column(words.unitPrice, (line) => priceOf(line, voice)),
    ...(discounts.cells.some(Boolean) ? [discounts] : []),
    column(words.vat, (line) => categoryName(line, voice) ?? voice.percent(line.vatRate)),
    column(words.amount, (line) => voice.money(line.net)),
  ];
  const scale = Math.min(1, MAX_FIGURES_WIDTH / figures.reduce((total, { width }) => total + width, 0));

  await drawTable(pdf, {
    roomAfter: TOTALS_HEIGHT,
    columns: [
      { head: words.description },
      ...figures.map(({ head, width }) => ({ head, width: width * scale, align: 'right' as const })),
    ],
    rows: lines.map((line, index) => [
      descriptionOf(line, voice),
      ...figures.map(({ cells }) => cells[index] ?? ''),
    ]),
  });
}
