import { describe, expect, it } from 'vitest';
import { SELLER, createSeller } from '../harness/billing.ts';
import { useDesk } from '../harness/desk.ts';
import { expectToFollowTheRules, fetchFile, readEInvoice, readPdf } from '../harness/documents.ts';
import { readInvoiceExamples } from './files.ts';
import { validatorOf } from './schemas.ts';

const desk = useDesk();

const validate = {
  cii: validatorOf('invoice/xsd/cii-d16b/CrossIndustryInvoice_100pD16B.xsd'),
  facturX: validatorOf('invoice/xsd/facturx-en16931/Factur-X_EN16931.xsd'),
  INVOICE: validatorOf('invoice/xsd/ubl-2.1/maindoc/UBL-Invoice-2.1.xsd'),
  CREDIT_NOTE: validatorOf('invoice/xsd/ubl-2.1/maindoc/UBL-CreditNote-2.1.xsd'),
};

const FIELDS = 'id kind pdfUrl ciiUrl ublUrl eInvoiceProblems sales { id }';
const settings = {
  ...SELLER,
  ...{ iban: 'NL91ABNA0417164300', bic: 'ABNANL2A', sepaCreditorId: 'DE98ZZZ09999999999' },
  ...{ registrationNumber: '0123456749', email: 'accounts@seller.example', phone: '+32 2 000 00 00' },
  invoiceFooter: 'Late payments bear interest.',
};

async function createBiller(options = {}) {
  const seller = await createSeller(desk, { settings, ...options });
  const { owner, customer } = seller;
  await owner.update('Customer', customer.id, { vatNumber: 'NL000099998B57' });

  /** Holds all three files to their schemas, and gives what they say. */
  async function check({ kind, pdfUrl, ciiUrl, ublUrl, eInvoiceProblems }) {
    expect(eInvoiceProblems).toEqual([]);
    const [pdf, cii, ubl] = await Promise.all([pdfUrl, ciiUrl, ublUrl].map((url) => fetchFile(owner, url)));
    validate.facturX((await readPdf(pdf)).files['factur-x.xml']);
    validate.cii(cii);
    validate[kind](ubl);
    const content = readEInvoice(cii);
    expect(readEInvoice(ubl)).toEqual(content);
    expectToFollowTheRules(content);
    return content;
  }

  async function credit(invoiceId, lines?) {
    const query = `mutation ($input: CreditInvoiceInput!) { creditInvoice(input: $input) { ${FIELDS} } }`;
    return (await owner.run(query, { input: { invoiceId, lines, reason: 'Returned' } })).creditInvoice;
  }
  return { ...seller, check, credit };
}

describe('the XML of example invoices, and of their credit notes', () => {
  it.each(readInvoiceExamples())('$file', async ({ currency, lines, expected }) => {
    const { draft, issue, check, credit } = await createBiller({ currency });
    const invoice = await issue(await draft(lines), FIELDS);
    const { net, vat, gross, lineNet } = expected;
    const stated = { net, vat, gross, lines: lineNet.map((amount) => ({ net: amount })) };

    expect(await check(invoice)).toMatchObject({ ...stated, typeCode: '380' });
    expect(await check(await credit(invoice.id))).toMatchObject({ ...stated, typeCode: '381' });
  });
});

describe('the XML of what the examples lack', () => {
  const CATEGORIES = [
    'STANDARD',
    'ZERO',
    'EXEMPT',
    'REVERSE_CHARGE',
    'INTRA_COMMUNITY',
    'EXPORT',
    'OUT_OF_SCOPE',
  ];
  const METHODS = ['BANK_TRANSFER', 'SEPA_DIRECT_DEBIT', 'CARD'];

  it.each(CATEGORIES.flatMap((category) => METHODS.map((kind) => [category, kind])))(
    '%s by %s, with discounts, a deduction, usage and a partial credit',
    async (vatCategory, kind) => {
      const { owner, system, account, draft, issue, check, credit } = await createBiller();
      const { id: paymentMethodId } = await system.db.paymentMethod.findFirst({ where: { kind } });
      await owner.run(
        'mutation ($id: ID!, $input: SavePaymentPlanInput!) { savePaymentPlan(billingAccountId: $id, input: $input) { id } }',
        {
          id: account.id,
          input: {
            paymentMethodId,
            iban: 'BE68539007547034',
            signatureDate: '2020-01-01',
            customerReference: 'PO-7',
          },
        },
      );
      const vat = { vatCategory, vatRate: vatCategory === 'STANDARD' ? '5.5' : '0' };
      const id = await draft([
        {
          ...vat,
          label: '<A & B>',
          quantity: '3000',
          baseQuantity: '12',
          discountPercent: '33.333',
          discountAmount: '5',
        },
        { ...vat, quantity: '-1.5', unitPrice: '0.333333', discountPercent: '10' },
      ]);
      // With a period on every line, the invoice has one too, and no date of supply.
      await system.db.proformaLine.updateMany({
        where: kind === 'CARD' ? { position: 1 } : {},
        data: { meter: 'SIM 7', periodStart: new Date('2030-01-01'), periodEnd: new Date('2030-01-31') },
      });
      const invoice = await issue(id, FIELDS);

      expect((await check(invoice)).net).toBe('16661.30');
      expect(
        (await check(await credit(invoice.id, [{ saleId: invoice.sales[0].id, net: '10.03' }]))).net,
      ).toBe('10.03');
    },
  );

  it('is judged by validators that do refuse a wrong file', async () => {
    const { owner, draft, issue } = await createBiller();
    const { ciiUrl, ublUrl } = await issue(await draft(), FIELDS);
    const spoilt = async (url) =>
      Buffer.from((await fetchFile(owner, url)).toString().replace('121.00</', 'much</'));
    const [cii, ubl] = [await spoilt(ciiUrl), await spoilt(ublUrl)];
    expect(() => validate.cii(cii)).toThrow('much');
    expect(() => validate.facturX(cii)).toThrow('much');
    expect(() => validate.INVOICE(ubl)).toThrow('much');
  });
});
