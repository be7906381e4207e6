import { encode } from 'uqr';
import { markup, type Content, type Markup } from '../../../platform/html.ts';
import type { IssuedDocument } from '../documents/document.ts';
import { epcPayloadOf } from '../documents/epc-payload.ts';
import { instructionsOf } from '../documents/payment-instructions.ts';
import type { Voice } from '../documents/wording/voice.ts';
import type { PageWords } from './wording/en.ts';

export function definitionList(rows: [label: string, value: Content][]): Markup {
  return markup`<dl>${rows.map(([label, value]) => markup`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;
}

/** Black on white in a dark page too, since not every banking app reads an inverted code. */
function qrCode(payload: string, label: string): Markup {
  const { data, size } = encode(payload, { ecc: 'M', border: 4 });
  const squares = data.flatMap((modules, row) =>
    modules.map((isDark, column) => (isDark ? `M${column} ${row}h1v1h-1z` : '')),
  );
  return markup`<svg role="img" aria-label="${label}" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">
    <rect width="${size}" height="${size}" fill="#fff"/><path d="${squares.join('')}"/></svg>`;
}

/** How to transfer an amount, also for an invoice that was meant to be debited. */
export function transferSection(
  document: IssuedDocument,
  amount: string,
  voice: Voice,
  words: PageWords,
): Content {
  if (!document.payment || !document.seller.iban) return null;

  const payment = { ...document.payment, method: 'BANK_TRANSFER' } as const;
  const payload = epcPayloadOf({ ...document, payment, payable: amount });
  return markup`<h2>${words.byTransfer}</h2>
    ${definitionList([[voice.words.amount, voice.money(amount)], ...instructionsOf(document, payment, voice).details])}
    ${payload && markup`<figure>${qrCode(payload, words.qrCode)}<figcaption>${words.scan}</figcaption></figure>`}`;
}
