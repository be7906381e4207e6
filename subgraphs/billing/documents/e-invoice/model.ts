import type { VatCategory } from '../../../../platform/database/generated/client.ts';
import { exact } from '../../../../platform/decimal.ts';
import { toAmount, toPrice } from '../../money/money.ts';
import { lineNet, type PricedLine } from '../../money/totals.ts';
import type { DocumentLine, IssuedDocument } from '../document.ts';
import { isSepaTransfer } from '../epc-payload.ts';
import { instructionsOf } from '../payment-instructions.ts';
import { voiceOf, type Voice } from '../wording/voice.ts';
import { vatIdentifierOf } from './problems.ts';

// An invoice in the terms of EN 16931. Its rules are applied here, and CII and UBL only spell the result.

export const SPECIFICATION = 'urn:cen.eu:en16931:2017';
/** "One", from UN/ECE Recommendation 20. Lines have no unit of their own. */
export const UNIT = 'C62';
/** From UNTDID 5189. */
export const DISCOUNT = '95';

const CATEGORY_CODES: Record<VatCategory, string> = {
  STANDARD: 'S',
  ZERO: 'Z',
  EXEMPT: 'E',
  REVERSE_CHARGE: 'AE',
  INTRA_COMMUNITY: 'K',
  EXPORT: 'G',
  OUT_OF_SCOPE: 'O',
};

/** From UNTDID 4461. */
const MEANS = { undefined: '1', transfer: '30', card: '48', sepaTransfer: '58', sepaDebit: '59' };

export interface Period {
  start: Date | null;
  end: Date | null;
}

export interface Tax {
  code: string;
  /** What is not subject to VAT has no rate, not even 0 (BR-O-05). */
  rate: string | null;
}

export interface Allowance {
  amount: string;
  reason: string;
  percent?: string;
  base?: string;
}

export interface Line {
  id: string;
  name: string;
  description: string | null;
  note: string | null;
  quantity: string;
  price: string;
  baseQuantity: string | null;
  period: Period;
  allowances: Allowance[];
  tax: Tax;
  net: string;
}

export interface TradeParty extends Pick<
  IssuedDocument['seller'],
  'name' | 'address' | 'registrationNumber' | 'email' | 'phone'
> {
  vatIdentifier: string | null;
  /** A tax number that is no VAT identifier (BT-32). */
  taxNumber?: string | null;
  identifier?: string | null;
}

export interface Means {
  code: string;
  iban?: string;
  bic?: string | null;
  mandateReference?: string | null;
  creditorId?: string | null;
}

export interface EInvoice extends Pick<
  IssuedDocument,
  | 'kind'
  | 'number'
  | 'issuedOn'
  | 'currency'
  | 'reference'
  | 'totals'
  | 'prepaid'
  | 'payable'
  | 'payment'
  | 'creditedInvoice'
> {
  typeCode: string;
  notes: string[];
  seller: TradeParty;
  buyer: TradeParty;
  period: Period;
  deliveredOn: Date | null;
  deliveredTo: TradeParty | null;
  means: Means | null;
  terms: string;
  subtotals: (Tax & { net: string; vat: string; reasonCode?: string | null; reason?: string })[];
  lines: Line[];
}

const taxOf = ({ vatCategory, vatRate }: Pick<PricedLine, 'vatCategory' | 'vatRate'>): Tax => ({
  code: CATEGORY_CODES[vatCategory],
  rate: vatCategory === 'OUT_OF_SCOPE' ? null : exact(vatRate).toFixed(),
});

/**
 * A percentage is an allowance and never a lower price, which would have to be rounded. Its amount is
 * whatever leads from the undiscounted line to the stored one, so the line adds up to the cent.
 */
function allowancesOf(line: DocumentLine, currency: string, reason: string): Allowance[] {
  const [percent, fixed] = [exact(line.discountPercent), exact(line.discountAmount)];
  const base = lineNet({ ...line, discountPercent: '0', discountAmount: '0' }, currency);
  const amount = toAmount(exact(base).minus(fixed).minus(line.net), currency);
  return [
    ...(percent.isZero() ? [] : [{ reason, amount, base, percent: percent.toFixed() }]),
    ...(fixed.isZero() ? [] : [{ reason, amount: toAmount(fixed, currency) }]),
  ];
}

function lineOf(line: DocumentLine, index: number, currency: string, { words }: Voice): Line {
  return {
    id: String(index + 1),
    name: line.description,
    description: line.label,
    note: line.meter && words.meter(line.meter),
    quantity: exact(line.quantity).toFixed(),
    price: toPrice(line.unitPrice, currency),
    baseQuantity: exact(line.baseQuantity).eq(1) ? null : exact(line.baseQuantity).toFixed(),
    period: { start: line.periodStart, end: line.periodEnd },
    allowances: allowancesOf(line, currency, words.discount),
    tax: taxOf(line),
    net: line.net,
  };
}

/** An invoice that is not subject to VAT names no VAT identifier (BR-O-02), but must identify its seller (BR-CO-26). */
function partiesOf({ seller, buyer, totals }: IssuedDocument): Pick<EInvoice, 'seller' | 'buyer'> {
  if (totals.vatBreakdown.some(({ vatCategory }) => vatCategory === 'OUT_OF_SCOPE')) {
    const identifier = seller.registrationNumber ? null : seller.vatNumber;
    return {
      seller: { ...seller, vatIdentifier: null, identifier },
      buyer: { ...buyer, vatIdentifier: null },
    };
  }
  const vatIdentifier = vatIdentifierOf(seller.vatNumber);
  return {
    seller: { ...seller, vatIdentifier, taxNumber: vatIdentifier ? null : seller.vatNumber },
    buyer: { ...buyer, vatIdentifier: vatIdentifierOf(buyer.vatNumber) },
  };
}

function meansOf(document: IssuedDocument): Means | null {
  const { payment, seller } = document;
  if (!payment) return null;
  const { method, mandateReference, creditorId } = payment;
  if (method === 'SEPA_DIRECT_DEBIT') return { code: MEANS.sepaDebit, mandateReference, creditorId };
  if (method === 'CARD') return { code: MEANS.card };
  // A transfer must name its account (BR-61).
  if (!seller.iban) return { code: MEANS.undefined };
  return {
    code: isSepaTransfer(document) ? MEANS.sepaTransfer : MEANS.transfer,
    iban: seller.iban,
    bic: seller.bic,
  };
}

/** From the first day to the last, if every line has both. */
function periodOf(lines: DocumentLine[]): Period {
  const days = lines.flatMap(({ periodStart, periodEnd }) => [periodStart?.getTime(), periodEnd?.getTime()]);
  if (!days.every((day) => day !== undefined)) return { start: null, end: null };
  return { start: new Date(Math.min(...days)), end: new Date(Math.max(...days)) };
}

/** For a document in which `eInvoiceProblems` finds nothing. */
export function eInvoiceOf(document: IssuedDocument): EInvoice {
  const { kind, currency, totals, payment, vatNotes, lines } = document;
  const voice = voiceOf(document);
  const parties = partiesOf(document);
  const period = periodOf(lines);
  const isIntraCommunity = lines.some(({ vatCategory }) => vatCategory === 'INTRA_COMMUNITY');

  return {
    ...document,
    ...parties,
    typeCode: kind === 'CREDIT_NOTE' ? '381' : '380',
    notes: [document.note, document.seller.footer].filter((note): note is string => Boolean(note)),
    period,
    // An invoice that names no other date is for a supply on its own date (BR-IC-11).
    deliveredOn: period.start ? null : (document.creditedInvoice ?? document).issuedOn,
    deliveredTo: isIntraCommunity ? parties.buyer : null,
    means: meansOf(document),
    // A credit note has no due date, and so needs terms in words (BR-CO-25).
    terms: payment ? instructionsOf(document, payment, voice).sentence : voice.words.nothingToPay,
    subtotals: totals.vatBreakdown.map((subtotal) => {
      const note = vatNotes.find(({ vatCategory }) => vatCategory === subtotal.vatCategory);
      return {
        ...taxOf(subtotal),
        net: subtotal.net,
        vat: subtotal.vat,
        reasonCode: note?.code,
        reason: note?.text,
      };
    }),
    lines: lines.map((line, index) => lineOf(line, index, currency, voice)),
  };
}
