import { encode } from 'uqr';
import { describe, expect, it } from 'vitest';
import { sendInvoice } from '../../../subgraphs/billing/documents/send-invoice.ts';
import { createLine } from '../../../subgraphs/billing/proforma-lines/change-lines.ts';
import { useSmtp } from '../../fakes/smtp.ts';
import { ADDRESS, createSeller, SELLER, UPDATE_SETTINGS } from '../../harness/billing.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import {
  drawingOf,
  expectToFollowTheRules,
  fetchFile,
  readEInvoice,
  readPdf,
  readXml,
} from '../../harness/documents.ts';

const smtp = useSmtp();
const desk = useDesk(() => ({ SMTP_URL: smtp.url }));

const settings = {
  ...SELLER,
  iban: 'NL91ABNA0417164300',
  bic: 'ABNANL2A',
  email: 'accounts@seller.example',
  sepaCreditorId: 'DE98ZZZ09999999999',
  invoiceFooter: 'Late payments bear interest.',
};
const FIELDS = 'id number paymentReference pdfUrl ciiUrl ublUrl eInvoiceProblems defaultRecipients';
const SEND = `mutation ($input: SendInvoiceInput!) { sendInvoice(input: $input) { id recipients } }`;

async function createBiller(customer = {}) {
  const seller = await createSeller(desk, { settings });
  const { owner, account } = seller;
  await owner.update('Customer', seller.customer.id, customer);

  async function savePlan(kind, input) {
    const { id: paymentMethodId } = await seller.system.db.paymentMethod.findFirst({ where: { kind } });
    await owner.run(
      'mutation ($id: ID!, $input: SavePaymentPlanInput!) { savePaymentPlan(billingAccountId: $id, input: $input) { id } }',
      { id: account.id, input: { paymentMethodId, ...input } },
    );
  }

  /** Its PDF, and what its XML says: the same in the embedded file, the CII and the UBL. */
  async function read({ pdfUrl, ciiUrl, ublUrl }) {
    const [bytes, cii, ubl] = await Promise.all([pdfUrl, ciiUrl, ublUrl].map((url) => fetchFile(owner, url)));
    const [pdf, xml] = [await readPdf(bytes), readEInvoice(cii)];
    expect(pdf.files).toEqual({ 'factur-x.xml': cii });
    expect(readEInvoice(ubl)).toEqual(xml);
    expectToFollowTheRules(xml);
    return { ...pdf, bytes, xml, ubl };
  }

  const invoice = async (lines) => seller.issue(await seller.draft(lines), FIELDS);
  return { ...seller, savePlan, read, invoice };
}

/** The QR code's dark modules, which are drawn as unit squares. */
const modulesIn = (bytes) => [...drawingOf(bytes).matchAll(/^(\d+ \d+) 1 1 re$/gm)].map(([, at]) => at);

describe("an invoice's documents", () => {
  it("ask only for what the account's credit did not pay at issue", async () => {
    const { owner, account, invoice, read } = await createBiller();
    await owner.create('Payment', { billingAccountId: account.id, amount: '142' });
    const covered = await read(await invoice());
    expect(covered.xml).toMatchObject({ prepaid: '121.00', due: '0.00' });
    expect(modulesIn(covered.bytes)).toEqual([]);

    const { text, xml } = await read(await invoice());
    expect(text).toContain('Total €121.00 Paid from your credit -€21.00 Left to pay €100.00');
    expect(text).toContain('Please transfer €100.00');
    expect(xml).toMatchObject({ gross: '121.00', prepaid: '21.00', due: '100.00' });
  });

  it('show 6.32 of VAT on three lines of 10.03, and a QR code for the total', async () => {
    const { invoice, read } = await createBiller();
    const issued = await invoice(Array(3).fill({ unitPrice: '10.03' }));
    const { text, xml, bytes } = await read(issued);

    expect(text).toContain('Total before VAT €30.09 VAT 21% on €30.09 €6.32 Total €36.41');
    expect(text).toContain('IBAN NL91 ABNA 0417 1643 00');
    expect(text).toContain('Late payments bear interest.');
    const { paymentReference } = issued;
    expect(xml).toMatchObject({
      typeCode: '380',
      vat: '6.32',
      gross: '36.41',
      means: '58',
      iban: settings.iban,
      paymentReference,
    });

    const payload = `BCD\n002\n1\nSCT\nABNANL2A\nTest Company BV\nNL91ABNA0417164300\nEUR36.41\n\n${paymentReference}`;
    const { data } = encode(payload, { ecc: 'M', border: 4 });
    expect(modulesIn(bytes)).toEqual(
      data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `${x} ${y}` : []))),
    );

    for (const mark of [
      '<pdfaid:part>3<',
      '<pdfaid:conformance>B<',
      '/OutputIntents',
      '/AFRelationship /Alternative',
      '/Subtype /text#2Fxml',
      '<fx:ConformanceLevel>EN 16931<',
    ])
      expect(bytes.toString()).toContain(mark);
  });

  it('show 9980.05 for 3000 at 4.99 less 33.333%', async () => {
    const { invoice, read } = await createBiller();
    const { text, xml } = await read(
      await invoice([{ quantity: '3000', unitPrice: '4.99', discountPercent: '33.333' }]),
    );
    expect(text).toContain('Work 3,000 €4.99 33.333% 21% €9,980.05');
    expect(xml.lines).toMatchObject([{ price: '4.99', allowances: ['4989.95'], net: '9980.05' }]);
  });

  it("are in the customer's language at issue, and stay the same to the byte when details change", async () => {
    const { owner, customer, system, draft, issue, read } = await createBiller({
      language: 'fr',
      vatNumber: 'FR40303265045',
    });
    const id = await draft([]);
    const line = {
      description: 'Données',
      label: 'Forfait',
      quantity: '1450',
      unitPrice: '4.2',
      baseQuantity: '100',
    };
    const { id: lineId } = await owner.create('ProformaLine', {
      proformaId: id,
      ...line,
      vatCategory: 'REVERSE_CHARGE',
    });
    const usage = { meter: 'SIM 7', periodStart: new Date('2030-01-01'), periodEnd: new Date('2030-01-31') };
    await system.db.proformaLine.updateMany({ where: { id: lineId }, data: usage });
    const issued = await issue(id, FIELDS);
    const { text, xml, bytes } = await read(issued);

    expect(text).toContain(
      'Données Forfait Consommation de SIM 7 Période : 1 janv. 2030 – 31 janv. 2030 1 450 4,20 € par 100',
    );
    for (const words of [
      'Facture INV-000001',
      'Total TTC 60,90 €',
      'Autoliquidation : TVA due',
      'Page 1 sur 1',
    ])
      expect(text).toContain(words);
    expect(xml.subtotals).toMatchObject([{ code: 'AE', rate: '0', reasonCode: 'VATEX-EU-AE' }]);

    await owner.update('Customer', customer.id, { name: 'Renamed', language: 'de' });
    await owner.run(UPDATE_SETTINGS, { input: { legalName: 'Other', iban: null, invoiceFooter: 'New' } });
    expect((await fetchFile(owner, issued.pdfUrl)).equals(bytes)).toBe(true);
  });

  it.each([
    ['de-AT', 'Rechnung INV', 'Steuerfreie Ausfuhrlieferung'],
    ['nl', 'Factuur INV', 'Vrijgestelde uitvoer'],
    ['es', 'Factura INV', 'Exportación exenta'],
    ['ja', 'Invoice INV', 'Exempt export'],
  ])('have their title and legal wording for a customer who speaks %s', async (language, title, wording) => {
    const { invoice, read } = await createBiller({ language });
    const { text } = await read(await invoice([{ vatRate: '0', vatCategory: 'EXPORT' }]));
    expect(text).toContain(title);
    expect(text).toContain(wording);
  });

  it('announce a direct debit in place of the QR code, and mask the account', async () => {
    const { invoice, read, savePlan } = await createBiller();
    await savePlan('SEPA_DIRECT_DEBIT', {
      iban: 'BE68539007547034',
      mandateReference: 'OLD-0042',
      signatureDate: '2020-01-01',
    });
    const { text, xml, bytes, ubl } = await read(await invoice());

    expect(text).toMatch(/€121.00 will be collected by SEPA direct debit on or shortly after \d+ \w+ \d{4}/);
    expect(text).toContain(
      'Your account BE** **** **** 7034 Mandate OLD-0042 Creditor identifier DE98ZZZ09999999999',
    );
    expect(modulesIn(bytes)).toEqual([]);
    expect(xml).toMatchObject({ means: '59', mandate: 'OLD-0042', iban: undefined });
    expect(readXml(ubl).text('PartyIdentification ID')).toBe(settings.sepaCreditorId);
  });

  it('run over numbered pages, with the heads above every line and no line lost', async () => {
    const { system, draft, issue, read } = await createBiller();
    const id = await draft([]);
    const names = Array.from({ length: 80 }, (_, index) => `Item ${index + 1}.`);
    await system.transaction(async (tx) => {
      for (const description of names)
        await createLine(tx, id, { description, quantity: '1', unitPrice: '10', vatRate: '21' });
    });
    const { pages, text } = await read(await issue(id, FIELDS));

    expect(pages.length).toBeGreaterThan(2);
    expect(text.match(/Item \d+\./g)).toEqual(names);
    pages.forEach((page, index) => {
      expect(page).toContain(`Invoice INV-000001 · Test Company BV Page ${index + 1} of ${pages.length}`);
      expect(page).toContain(settings.invoiceFooter);
      if (page.includes('Item')) expect(page).toContain('Description Quantity Unit price VAT Amount');
    });
    expect(text).toContain('Total €968.00');
  });

  it('cut nothing off the longest texts, and print a long footer once', async () => {
    const { owner, draft, issue, read } = await createBiller({ name: 'Ж'.repeat(200) });
    await owner.run(UPDATE_SETTINGS, { input: { invoiceFooter: '§\n'.repeat(400) } });
    const id = await draft([
      { description: '¶\n'.repeat(400), quantity: '999999.999999', unitPrice: '9999.999999' },
    ]);
    const { text } = await read(await issue(id, FIELDS));
    expect([/Ж/g, /§/g, /¶/g].map((mark) => text.match(mark).length)).toEqual([200, 400, 400]);
    expect(text).toContain('€9,999,999,998.99');
  });

  it('keep hostile text as text, and never draw the missing glyph', async () => {
    const hostile = '</ram:Name>&amp;&x; ]]> ) Tj \\';
    const { owner, invoice, read } = await createBiller({ name: hostile });
    await owner.run(UPDATE_SETTINGS, { input: { legalName: '</rdf:li> & Ω' } });
    const { text, xml, bytes } = await read(await invoice([{ description: `${hostile}\n漢\u0007` }]));

    expect(text).toContain(`${hostile} \ufffd`);
    expect(xml).toMatchObject({ buyer: hostile, lines: [{ name: `${hostile}\n漢\ufffd` }] });
    const metadata = readXml(Buffer.from(bytes.toString().match(/<x:xmpmeta.*<\/x:xmpmeta>/s)[0]));
    expect(metadata.text('creator li')).toBe('</rdf:li> & Ω');
    const glyphs = [...drawingOf(bytes).matchAll(/<([\da-f]+)>/g)].flatMap(([, run]) => run.match(/.{4}/g));
    expect(glyphs.length).toBeGreaterThan(100);
    expect(glyphs).not.toContain('0000');
  });

  it('are a plain PDF and a refusal that names the cause, where the XML cannot be valid', async () => {
    const { owner, invoice } = await createBiller({ address: null });
    const { id, pdfUrl, ...rest } = await invoice();
    expect(rest).toMatchObject({
      ciiUrl: null,
      ublUrl: null,
      eInvoiceProblems: [expect.stringContaining('no address')],
    });

    const bytes = await fetchFile(owner, pdfUrl);
    const { text, files } = await readPdf(bytes);
    expect(text).toContain('Total €121.00');
    expect(files).toEqual({});
    expect(bytes.toString()).not.toContain('factur-x');
    const message = expect.stringContaining('The customer had no address');
    expect(await errorOf(await owner.fetch(`/api/billing/invoices/${id}/ubl.xml`))).toMatchObject({
      status: 409,
      message,
    });
    const input = { invoiceId: id, recipients: ['a@acme.example'], attachUbl: true };
    expect(await owner.fail(SEND, { input })).toMatchObject({ paths: ['attachUbl'], message });
  });

  it('are written for an invoice stored with no language, VAT notes or payment terms', async () => {
    const { owner, system, invoice, read } = await createBiller();
    const model = await invoice([{ vatRate: '0', vatCategory: 'EXEMPT' }]);
    const row = await system.db.invoice.findFirst({
      where: { id: model.id },
      omit: { id: true, proformaId: true, language: true, vatNotes: true, paymentTerms: true },
    });
    const seller = {
      name: 'Old Company',
      address: ADDRESS,
      vatNumber: SELLER.vatNumber,
      iban: settings.iban,
    };
    const { id } = await system.db.invoice.create({ data: { ...row, number: 'OLD-000001', seller } });
    await system.db.sale.create({
      data: { ...(await system.db.sale.findFirst({ omit: { id: true } })), invoiceId: id },
    });

    const { text, xml } = await read(
      (await owner.run(`query ($id: ID!) { invoice(id: $id) { ${FIELDS} } }`, { id })).invoice,
    );
    for (const words of ['Invoice OLD-000001', 'Exempt from VAT.', 'Please transfer €100.00'])
      expect(text).toContain(words);
    expect(xml.subtotals).toMatchObject([{ code: 'E', reason: 'Exempt from VAT.' }]);
  });

  it('are for anyone who may read billing in that organisation, and nobody else', async () => {
    const { invoice, anonymous, addUser, draft } = await createBiller();
    const [{ pdfUrl, ciiUrl, ublUrl }, viewer, stranger] = [
      await invoice(),
      await addUser('VIEWER'),
      await desk.createOrganization(),
    ];
    for (const url of [pdfUrl, ciiUrl, ublUrl, `/api/billing/proformas/${await draft()}/proforma.pdf`]) {
      const answers = await Promise.all(
        [viewer, anonymous, stranger.owner].map((client) => client.fetch(url)),
      );
      expect(answers.map(({ status }) => status)).toEqual([200, 401, 404]);
    }
    expect((await viewer.fetch('/api/billing/invoices/nonsense/invoice.pdf')).status).toBe(404);
  });
});

it('a credit note names its invoice and asks for no payment', async () => {
  const { owner, invoice, read } = await createBiller();
  const { id } = await invoice([
    { quantity: '2' },
    { quantity: '-1', unitPrice: '20', discountPercent: '10' },
  ]);
  const { creditInvoice } = await owner.run(
    `mutation ($id: ID!) { creditInvoice(input: { invoiceId: $id, reason: "Returned" }) { ${FIELDS} } }`,
    { id },
  );
  const { text, xml, ubl, bytes } = await read(creditInvoice);

  for (const words of [
    'Credit note CN-000001',
    'CORRECTS Invoice INV-000001 of',
    'Total credited €220.22',
    'Returned',
  ])
    expect(text).toContain(words);
  expect(text).not.toContain('IBAN');
  expect(modulesIn(bytes)).toEqual([]);
  expect(xml).toMatchObject({ typeCode: '381', corrects: 'INV-000001', gross: '220.22', means: undefined });
  expect(readXml(ubl).name).toBe('CreditNote');
});

it('a proforma says that it is no invoice, and needs neither settings nor lines', async () => {
  const { owner, draft } = await createSeller(desk, { settings: {} });
  for (const [lines, total] of [
    [[{}], '€121.00'],
    [[], '€0.00'],
  ]) {
    const { proforma } = await owner.run('query ($id: ID!) { proforma(id: $id) { pdfUrl } }', {
      id: await draft(lines),
    });
    const { text, files } = await readPdf(await fetchFile(owner, proforma.pdfUrl));
    expect(text).toContain('Test Company Proforma This is not an invoice');
    expect(text).toContain(`Total ${total}`);
    expect(files).toEqual({});
  }
});

describe('sending an invoice', () => {
  const SENDINGS = `query ($id: ID!) { invoice(id: $id) {
    sendings { recipients message hasUbl author { id } outgoingMail { deliveryState } }
  } }`;

  it('mails the files once, in its language, and records what became of each mail', async () => {
    const { owner, invoice, savePlan } = await createBiller({ language: 'fr' });
    await savePlan('BANK_TRANSFER', { paymentEmail: 'compta@acme.example' });
    const { id, pdfUrl, ublUrl } = await invoice();
    const input = { invoiceId: id, message: '<b>Merci</b>', attachUbl: true, idempotencyKey: 'once' };
    const [first, second] = await Promise.all([owner.run(SEND, { input }), owner.run(SEND, { input })]);
    expect(second).toEqual(first);
    await owner.run(SEND, { input: { invoiceId: id, recipients: ['No-Such-User@acme.example'] } });
    await desk.runJobs();

    const [mail, ...others] = smtp.to('compta@acme.example');
    expect(others).toEqual([]);
    expect(mail).toMatchObject({
      subject: 'Facture INV-000001 de Test Company BV',
      html: false,
      replyTo: { text: settings.email },
    });
    expect(mail.text).toMatch(
      /ci-joint la facture INV-000001.*<b>Merci<\/b>.*Merci de virer 121,00.*NL91 ABNA/s,
    );
    expect(mail.attachments.map(({ filename, contentType }) => [filename, contentType])).toEqual([
      ['INV-000001.pdf', 'application/pdf'],
      ['INV-000001-ubl.xml', 'application/xml'],
    ]);
    expect(mail.attachments[0].content.equals(await fetchFile(owner, pdfUrl))).toBe(true);
    expect(mail.attachments[1].content.equals(await fetchFile(owner, ublUrl))).toBe(true);

    const author = { id: owner.id };
    expect((await owner.run(SENDINGS, { id })).invoice.sendings).toEqual([
      {
        recipients: ['no-such-user@acme.example'],
        message: null,
        hasUbl: false,
        author,
        outgoingMail: { deliveryState: 'FAILED' },
      },
      {
        recipients: ['compta@acme.example'],
        message: '<b>Merci</b>',
        hasUbl: true,
        author,
        outgoingMail: { deliveryState: 'SENT' },
      },
    ]);
  });

  it("falls back on the customer's contacts, and asks only for what is still open", async () => {
    const { owner, system, customer, account, invoice } = await createBiller();
    const { id } = await invoice();
    expect(await owner.fail(SEND, { input: { invoiceId: id } })).toMatchObject({ paths: ['recipients'] });
    const injected = { invoiceId: id, recipients: ['a@acme.example\r\nBcc: b@acme.example'] };
    expect(await owner.fail(SEND, { input: injected })).toMatchObject({ paths: ['recipients.0'] });

    for (const email of ['bo@acme.example', 'al@acme.example'])
      await owner.create('Contact', { customerId: customer.id, email });
    await owner.create('Payment', { billingAccountId: account.id, amount: '21' });
    await sendInvoice(system, { invoiceId: id });
    await desk.runJobs();

    const [{ recipients, text }] = smtp.to('al@acme.example');
    expect(recipients).toEqual(['al@acme.example', 'bo@acme.example']);
    expect(text).toContain('€100.00 remains to be paid. Please transfer €100.00');
    expect((await owner.run(SENDINGS, { id })).invoice.sendings).toMatchObject([{ author: null }]);
  });
});

it('documents are limited to 120 a minute', async () => {
  await desk.restart({ RATE_LIMITS: 'on' });
  const { owner, invoice } = await createBiller();
  const { ublUrl, pdfUrl } = await invoice();
  await Promise.all(Array.from({ length: 120 }, () => fetchFile(owner, ublUrl)));
  expect(await errorOf(await owner.fetch(pdfUrl))).toMatchObject({
    status: 429,
    limit: 'invoice documents a minute',
  });
});
