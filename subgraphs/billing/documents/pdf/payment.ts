import { encode } from 'uqr';
import {
  COLORS,
  contentWidth,
  drawBlock,
  heightOf,
  keepTogether,
  MARGIN,
  place,
  setStyle,
  type Paragraph,
  type Pdf,
} from '../../../../platform/pdf/document.ts';
import type { BillingDocument, PaymentRequest } from '../document.ts';
import { epcPayloadOf } from '../epc-payload.ts';
import { instructionsOf } from '../payment-instructions.ts';
import type { Voice } from '../wording/voice.ts';

const [PADDING, LABEL_WIDTH, ROW_GAP] = [14, 110, 2];
/** With its quiet zone. The code itself is about 3 cm wide. */
const QR_SIZE = 104;

function drawQrCode(pdf: Pdf, payload: string, x: number, y: number): void {
  // The EPC asks for error correction level M, and scanners for four blank modules all round.
  const { data, size } = encode(payload, { ecc: 'M', border: 4 });
  pdf
    .save()
    .translate(x, y)
    .scale(QR_SIZE / size);
  data.forEach((modules, row) => modules.forEach((isDark, column) => isDark && pdf.rect(column, row, 1, 1)));
  pdf.fill('black').restore();
}

/** A box that says how to pay. It is never split between pages. */
export function drawPayment(
  pdf: Pdf,
  document: BillingDocument,
  payment: PaymentRequest,
  voice: Voice,
): void {
  const { sentence, details } = instructionsOf(document, payment, voice);
  const payload = epcPayloadOf(document);
  const [x, width] = [MARGIN + PADDING, contentWidth(pdf) - 2 * PADDING - (payload ? QR_SIZE : 0)];
  const opening: Paragraph[] = [
    [voice.words.payment, 'accent'],
    [sentence, 'body'],
    ['', 'small'],
  ];
  const textHeight = details.reduce(
    (total, [, value]) => total + heightOf(pdf, [[value, 'strongCell']], width - LABEL_WIDTH) + ROW_GAP,
    heightOf(pdf, opening, width) + 2 * PADDING - ROW_GAP,
  );
  const height = Math.max(textHeight, payload ? QR_SIZE + 18 : 0);

  pdf.y += 16;
  keepTogether(pdf, height);
  const top = pdf.y;
  pdf.roundedRect(MARGIN, top, contentWidth(pdf), height, 4).lineWidth(0.75).stroke(COLORS.rule);

  let y = drawBlock(pdf, opening, { x, y: top + PADDING, width });
  for (const [label, value] of details) {
    drawBlock(pdf, [[label, 'detail']], { x, y, width: LABEL_WIDTH });
    y =
      drawBlock(pdf, [[value, 'strongCell']], { x: x + LABEL_WIDTH, y, width: width - LABEL_WIDTH }) +
      ROW_GAP;
  }

  if (payload) {
    const left = MARGIN + contentWidth(pdf) - QR_SIZE - 4;
    drawQrCode(pdf, payload, left, top + 4);
    setStyle(pdf, 'small');
    place(
      pdf,
      voice.words.scan,
      left + (QR_SIZE - pdf.widthOfString(voice.words.scan)) / 2,
      top + QR_SIZE + 3,
    );
  }
  pdf.y = top + height;
}
