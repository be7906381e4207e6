import {
  COLORS,
  contentWidth,
  keepTogether,
  MARGIN,
  place,
  setStyle,
  type Pdf,
  type Style,
} from '../../../../platform/pdf/document.ts';
import type { BillingDocument } from '../document.ts';
import type { Voice } from '../wording/voice.ts';
import { categoryName } from './lines.ts';

type Sum = [label: string, amount: string];

const [ROW, LAST_ROW, PADDING, MIN_WIDTH] = [16, 28, 8, 230];

function widthOf(pdf: Pdf, sums: Sum[], style: Style): number {
  setStyle(pdf, style);
  return Math.max(...sums.map((sum) => pdf.widthOfString(sum.join('')))) + 4 * PADDING;
}

/** The net total, the VAT of each category and rate with the amount that it is on, and the total. */
export function drawTotals(
  pdf: Pdf,
  { kind, totals, prepaid, payable }: BillingDocument,
  voice: Voice,
): void {
  const { words } = voice;
  const sums: Sum[] = [
    [words.net, voice.money(totals.net)],
    ...totals.vatBreakdown.map((subtotal): Sum => {
      const name = categoryName(subtotal, voice) ?? `${words.vat} ${voice.percent(subtotal.vatRate)}`;
      return [words.on(name, voice.money(subtotal.net)), voice.money(subtotal.vat)];
    }),
  ];
  if (totals.vatBreakdown.length > 1) sums.push([words.totalVat, voice.money(totals.vat)]);
  const gross: Sum = [kind === 'CREDIT_NOTE' ? words.credited : words.gross, voice.money(totals.gross)];
  if (prepaid) sums.push(gross, [words.prepaid, voice.money(`-${prepaid}`)]);
  const total: Sum = prepaid ? [words.payable, voice.money(payable)] : gross;

  const width = Math.max(MIN_WIDTH, widthOf(pdf, sums, 'body'), widthOf(pdf, [total], 'reversed'));
  const right = MARGIN + contentWidth(pdf);
  function drawSum([label, amount]: Sum, style: Style, y: number): void {
    setStyle(pdf, style);
    place(pdf, label, right - width + PADDING, y);
    place(pdf, amount, right - PADDING - pdf.widthOfString(amount), y);
  }

  pdf.y += 12;
  keepTogether(pdf, sums.length * ROW + LAST_ROW);
  for (const sum of sums) {
    keepTogether(pdf, ROW + LAST_ROW);
    drawSum(sum, 'body', pdf.y);
    pdf.y += ROW;
  }
  pdf.roundedRect(right - width, pdf.y, width, LAST_ROW, 4).fill(COLORS.accent);
  drawSum(total, 'reversed', pdf.y + 7);
  pdf.y += LAST_ROW;
}
