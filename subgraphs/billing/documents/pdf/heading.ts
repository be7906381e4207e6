import {
  COLORS,
  contentWidth,
  drawBlock,
  drawFacts,
  MARGIN,
  type Paragraph,
  type Pdf,
} from '../../../../platform/pdf/document.ts';
import type { Party } from '../../invoices/parties.ts';
import type { BillingDocument } from '../document.ts';
import type { Voice } from '../wording/voice.ts';

const GUTTER = 12;

function addressOf({ address }: Party, voice: Voice): Paragraph[] {
  if (!address) return [];
  const { street, postalCode, city, countryCode } = address;
  return [[`${street}\n${postalCode} ${city}\n${voice.country(countryCode)}`, 'body']];
}

function detailsOf({ vatNumber, registrationNumber, email, phone }: Party, { words }: Voice): Paragraph[] {
  return [
    vatNumber && `${words.vatNumber} ${vatNumber}`,
    registrationNumber && `${words.registrationNumber} ${registrationNumber}`,
    email,
    phone,
  ].flatMap((detail): Paragraph[] => (detail ? [[detail, 'detail']] : []));
}

const captioned = (caption: string, ...paragraphs: Paragraph[]): Paragraph[] => [
  [caption.toUpperCase(), 'caption'],
  ...paragraphs,
];

function referencesOf({ reference, creditedInvoice: credited }: BillingDocument, voice: Voice): Paragraph[] {
  const { words } = voice;
  const corrected = credited && words.invoiceOf(credited.number, voice.date(credited.issuedOn));
  return [
    ...(corrected ? captioned(words.corrects, [corrected, 'body'], ['', 'small']) : []),
    ...(reference ? captioned(words.reference, [reference, 'body']) : []),
  ];
}

/** Columns of equal width, of which the last is set against the right margin. */
function drawColumns(pdf: Pdf, columns: Paragraph[][]): void {
  const width = (contentWidth(pdf) + GUTTER) / columns.length - GUTTER;
  const ends = columns.map((paragraphs, index) => {
    const align = index === columns.length - 1 ? 'right' : undefined;
    return drawBlock(pdf, paragraphs, { x: MARGIN + index * (width + GUTTER), y: pdf.y, width, align });
  });
  pdf.y = Math.max(...ends);
}

const partyOf = (caption: string, party: Party, voice: Voice) =>
  captioned(caption, [party.name, 'strongBody'], ...addressOf(party, voice), ...detailsOf(party, voice));

/** The top of the first page: who writes to whom, what this is, and its dates. */
export function drawHeading(pdf: Pdf, document: BillingDocument, voice: Voice): void {
  const { kind, number, seller, buyer, payment, totals } = document;
  const { words } = voice;
  pdf.rect(0, 0, pdf.page.width, 8).fill(kind === 'PROFORMA' ? COLORS.rule : COLORS.accent);

  drawColumns(pdf, [
    [[seller.name, 'brand']],
    [
      [words.titles[kind], 'title'],
      [number ?? words.notAnInvoice, 'accent'],
    ],
  ]);
  pdf.y += 16;
  drawColumns(pdf, [
    partyOf(words.seller, seller, voice),
    partyOf(words.customer, buyer, voice),
    referencesOf(document, voice),
  ]);

  const facts: [string, string][] = [[words.date, voice.date(document.issuedOn)]];
  if (payment) facts.push([words.dueDate, voice.date(payment.dueOn)]);
  facts.push([kind === 'CREDIT_NOTE' ? words.credited : words.gross, voice.money(totals.gross)]);
  drawFacts(pdf, facts);
  pdf.y += 16;
}
