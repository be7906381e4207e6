import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectToFollowTheRules, readEInvoice, readXml } from '../../../test/harness/documents.ts';
import { vatNotesOf } from '../invoices/vat-notes.ts';
import { lineNet, totalsOf } from '../money/totals.ts';
import { eInvoiceProblems } from './e-invoice/problems.ts';
import { epcPayloadOf } from './epc-payload.ts';
import { xmlFileOf } from './files.ts';
import { voiceOf } from './wording/voice.ts';

const SEEDED = { seed: 16931, numRuns: 60 };
const address = { street: '1 Test Street', postalCode: '1000', city: 'Brussels', countryCode: 'BE' };
const SELLER = { name: 'Test Company', address, vatNumber: 'BE0123456749', iban: 'NL91ABNA0417164300' };
const BUYER = { name: 'Acme', address, vatNumber: 'NL000099998B57', iban: null };
const LINE = {
  ...{
    description: 'Work',
    label: null,
    meter: null,
    periodStart: null,
    periodEnd: null,
    exemptionReason: null,
  },
  ...{ quantity: '1', unitPrice: '100', baseQuantity: '1', discountPercent: '0', discountAmount: '0' },
  ...{ vatCategory: 'STANDARD', vatRate: '21' },
};
const day = new Date('2030-01-31');

function documentOf(given = [{}], { currency = 'EUR', seller = {}, buyer = {}, ...rest } = {}) {
  const lines = given.map((line) => ({ ...LINE, ...line }));
  return {
    ...{ kind: 'INVOICE', number: 'INV-000001', language: 'en', currency, issuedOn: day, createdAt: day },
    ...{ reference: null, note: null, creditedInvoice: null },
    seller: { ...SELLER, ...seller },
    buyer: { ...BUYER, ...buyer },
    lines: lines.map((line) => ({ ...line, net: lineNet(line, currency) })),
    totals: totalsOf(lines, currency),
    prepaid: null,
    payable: totalsOf(lines, currency).gross,
    vatNotes: vatNotesOf(lines, 'en'),
    payment: { method: 'BANK_TRANSFER', dueOn: day, reference: 'RF18539007547034' },
    ...rest,
  };
}

const bothOf = (document) => ['cii', 'ubl'].map((syntax) => xmlFileOf(document, syntax).bytes);
const untaxed = (vatCategory) => ({ vatCategory, vatRate: '0' });
const figure = (min, max, decimals) =>
  fc.integer({ min, max }).map((units) => (units / 10 ** decimals).toFixed(decimals));

describe('an e-invoice', () => {
  it('adds up and says the same in CII and UBL, whatever its lines', () => {
    const line = fc
      .tuple(
        fc.record({
          quantity: figure(-1e6, 1e7, 3),
          unitPrice: figure(0, 1e9, 6),
          baseQuantity: fc.constantFrom('1', '12', '0.3'),
          discountPercent: fc.oneof(fc.constant('0'), figure(0, 1e5, 3)),
          discountAmount: fc.oneof(fc.constant('0'), figure(0, 1e4, 2)),
        }),
        fc.constantFrom(
          { vatRate: '21' },
          { vatRate: '5.5' },
          ...['ZERO', 'EXEMPT', 'REVERSE_CHARGE', 'INTRA_COMMUNITY', 'EXPORT'].map(untaxed),
        ),
      )
      .map(([figures, vat]) => ({ ...figures, ...vat }));
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 5 }), (lines) => {
        const [cii, ubl] = bothOf(documentOf(lines)).map(readEInvoice);
        expectToFollowTheRules(cii);
        expect(ubl).toEqual(cii);
      }),
      SEEDED,
    );
  });

  it('gives any text back as it was written', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('&amp;', '&x;', ']]>', '<!--', '</a>', '"', '\r\n', '\n  '),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const description = `a${pieces.join('')}`;
        for (const xml of bothOf(documentOf([{ description }])))
          expect(readEInvoice(xml).lines[0].name).toBe(description);
      }),
      SEEDED,
    );
  });

  it('replaces the characters that XML cannot hold', () => {
    for (const xml of bothOf(documentOf([{ description: 'a\u0007b\uffff' }])))
      expect(readEInvoice(xml).lines[0].name).toBe('a\ufffdb\ufffd');
  });

  it('keeps a note from being read as a UBL subject code', () => {
    expect(readXml(bothOf(documentOf([{}], { note: 'Tickets #12 #13' }))[1]).text('Note')).toBe(
      '#AAI#Tickets #12 #13',
    );
  });

  it('has a period where every line has one, and otherwise a date of supply', () => {
    const during = (start, end) => ({ periodStart: new Date(start), periodEnd: new Date(end) });
    const [february, january] = [during('2030-02-01', '2030-02-28'), during('2030-01-01', '2030-01-31')];
    const whole = readXml(bothOf(documentOf([february, january]))[1]);
    expect(whole.texts('StartDate')).toEqual(['2030-01-01', '2030-02-01', '2030-01-01']);
    expect(whole.texts('EndDate')).toEqual(['2030-02-28', '2030-02-28', '2030-01-31']);
    expect(whole.text('ActualDeliveryDate')).toBeUndefined();

    const mixed = readXml(bothOf(documentOf([february, {}]))[0]);
    expect(mixed.texts('BillingSpecifiedPeriod DateTimeString')).toEqual(['20300201', '20300228']);
    expect(mixed.text('OccurrenceDateTime DateTimeString')).toBe('20300131');
  });

  it('names no VAT identifier where nothing is subject to VAT, and still identifies the seller', () => {
    const [cii, ubl] = bothOf(documentOf([untaxed('OUT_OF_SCOPE')]));
    [cii, ubl].map(readEInvoice).forEach(expectToFollowTheRules);
    expect(readXml(ubl).text('PartyIdentification ID')).toBe(SELLER.vatNumber);
  });

  const unprefixed = { vatNumber: '123456789' };
  it.each([
    ['BR-10', [{}], { buyer: { address: null } }],
    ['BR-DEC', [{}], { currency: 'KWD' }],
    ['BR-O-11', [{}, untaxed('OUT_OF_SCOPE')], {}],
    ['BR-CO-26', [untaxed('OUT_OF_SCOPE')], { seller: { vatNumber: null } }],
    ['BR-CO-26', [{}], { seller: unprefixed }],
    ['BR-G-02', [untaxed('EXPORT')], { seller: { ...unprefixed, registrationNumber: '1' } }],
    ['BR-AE-02', [untaxed('REVERSE_CHARGE')], { buyer: unprefixed }],
  ])('is refused where it would break %s', (rule, lines, rest) => {
    expect(eInvoiceProblems(documentOf(lines, rest))).toEqual([expect.stringContaining(rule)]);
    expect(() => bothOf(documentOf(lines, rest))).toThrow(rule);
  });

  it('takes a Greek VAT number, and a registered seller whose tax number has no country', () => {
    const parties = {
      seller: { ...unprefixed, registrationNumber: '1' },
      buyer: { vatNumber: 'EL094259216' },
    };
    const [cii] = bothOf(documentOf([untaxed('REVERSE_CHARGE')], parties));
    expect(cii.toString()).toContain('schemeID="FC">123456789<');
    expect(cii.toString()).toContain('schemeID="VA">EL094259216<');
  });
});

describe('the payment code', () => {
  it('has ten lines and at most 331 bytes, whatever the name', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom('\n', '\u2028', '€', '😀', 'a'), maxLength: 200, size: 'max' }),
        (name) => {
          const payload = epcPayloadOf(documentOf([{}], { seller: { name } }));
          expect(payload.split(/[\n\r\u2028]/).slice(6)).toEqual([
            SELLER.iban,
            'EUR121.00',
            '',
            'RF18539007547034',
          ]);
          expect(Buffer.byteLength(payload)).toBeLessThanOrEqual(331);
          expect(payload.isWellFormed()).toBe(true);
        },
      ),
      SEEDED,
    );
  });

  it.each([
    ['another currency', [{}], { currency: 'USD' }],
    ['no IBAN', [{}], { seller: { iban: null } }],
    ['an IBAN outside SEPA', [{}], { seller: { iban: 'BR1800360305000010009795493C1' } }],
    ['a card', [{}], { payment: { method: 'CARD' } }],
    ['a billion', [{ unitPrice: '1000000000' }], {}],
  ])('is left out for %s', (_, lines, rest) => {
    expect(epcPayloadOf(documentOf(lines, rest))).toBeNull();
  });
});

it.each([
  ['en', 'EUR', '123456789012.123456', '€123,456,789,012.123456'],
  ['de-DE', 'EUR', '-1234.5', '-1.234,50\u00a0€'],
  ['ja', 'JPY', '1200', 'JP¥1,200'],
  ['en', 'IQD', '1.5', 'IQD\u00a01.500'],
])('money in %s and %s keeps every digit', (language, currency, amount, written) => {
  expect(voiceOf({ language, currency }).money(amount)).toBe(written);
});
