import { inflateSync } from 'node:zlib';
import { Decimal } from 'decimal.js';
import { XmlDocument } from 'libxml2-wasm';
import { extractText, getDocumentProxy } from 'unpdf';
import { expect } from 'vitest';

export async function fetchFile(client, url) {
  const response = await client.fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

/** Each page's text with plain single spaces, and the attached files by name. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, ' '));
  const attachments = Object.values((await pdf.getAttachments()) ?? {});
  await pdf.destroy();
  return {
    pages,
    text: pages.join(' '),
    files: Object.fromEntries(attachments.map(({ filename, content }) => [filename, Buffer.from(content)])),
  };
}

/** The drawing operators of all pages. */
export function drawingOf(bytes) {
  const streams = bytes.toString('latin1').matchAll(/\/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs);
  return [...streams]
    .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'))
    .filter((stream) => stream.includes('\nBT\n'))
    .join('\n');
}

function treeOf(element) {
  const children = element.find('*').map(treeOf);
  const { name, content } = element;
  return { name, children, text: children.length === 0 ? content : undefined };
}

function readerOf(node) {
  const below = (parent, name) =>
    parent.children.flatMap((child) => (child.name === name ? [child] : below(child, name)));
  const all = (path) =>
    path.split(' ').reduce((nodes, name) => nodes.flatMap((each) => below(each, name)), [node]);
  return {
    name: node.name,
    all: (path) => all(path).map(readerOf),
    text: (path) => all(path)[0]?.text,
    texts: (path) => all(path).map(({ text }) => text),
  };
}

/** Parses strictly. A path is local names with spaces between them, each somewhere below the one before. */
export function readXml(bytes) {
  const document = XmlDocument.fromBuffer(bytes);
  try {
    return readerOf(treeOf(document.root));
  } finally {
    document.dispose();
  }
}

/** Where each syntax keeps the same business terms, as `[CII, UBL]`. */
const PATHS = {
  number: ['ExchangedDocument ID', 'ID'],
  lineTotal: [
    'SpecifiedTradeSettlementHeaderMonetarySummation LineTotalAmount',
    'LegalMonetaryTotal LineExtensionAmount',
  ],
  net: ['TaxBasisTotalAmount', 'TaxExclusiveAmount'],
  vat: ['TaxTotalAmount', 'TaxTotal TaxAmount'],
  gross: ['GrandTotalAmount', 'TaxInclusiveAmount'],
  prepaid: ['TotalPrepaidAmount', 'PrepaidAmount'],
  due: ['DuePayableAmount', 'PayableAmount'],
  sellerVat: [
    'SellerTradeParty SpecifiedTaxRegistration ID',
    'AccountingSupplierParty PartyTaxScheme CompanyID',
  ],
  buyerVat: [
    'BuyerTradeParty SpecifiedTaxRegistration ID',
    'AccountingCustomerParty PartyTaxScheme CompanyID',
  ],
  buyer: ['BuyerTradeParty Name', 'AccountingCustomerParty RegistrationName'],
  deliveredTo: ['ShipToTradeParty CountryID', 'DeliveryLocation IdentificationCode'],
  means: ['SpecifiedTradeSettlementPaymentMeans TypeCode', 'PaymentMeansCode'],
  iban: ['IBANID', 'PayeeFinancialAccount ID'],
  mandate: ['DirectDebitMandateID', 'PaymentMandate ID'],
  paymentReference: ['PaymentReference', 'PaymentID'],
  corrects: ['InvoiceReferencedDocument IssuerAssignedID', 'InvoiceDocumentReference ID'],
};
const SUBTOTAL = {
  code: ['CategoryCode', 'TaxCategory ID'],
  rate: ['RateApplicablePercent', 'Percent'],
  net: ['BasisAmount', 'TaxableAmount'],
  vat: ['CalculatedAmount', 'TaxAmount'],
  reason: ['ExemptionReason', 'TaxExemptionReason'],
  reasonCode: ['ExemptionReasonCode', 'TaxExemptionReasonCode'],
};
const LINE = {
  name: ['SpecifiedTradeProduct Name', 'Item Name'],
  price: ['ChargeAmount', 'PriceAmount'],
  baseQuantity: ['BasisQuantity', 'BaseQuantity'],
  code: ['CategoryCode', 'ClassifiedTaxCategory ID'],
  rate: ['RateApplicablePercent', 'ClassifiedTaxCategory Percent'],
  net: ['LineTotalAmount', 'LineExtensionAmount'],
};

/** What an e-invoice says, whether it is CII or UBL. */
export function readEInvoice(bytes) {
  const xml = readXml(bytes);
  const isCii = xml.name === 'CrossIndustryInvoice';
  const pick = (cii, ubl) => (isCii ? cii : ubl);
  const read = (node, paths) =>
    Object.fromEntries(Object.entries(paths).map(([term, both]) => [term, node.text(pick(...both))]));
  return {
    ...read(xml, PATHS),
    typeCode: xml.text(pick('ExchangedDocument TypeCode', `${xml.name}TypeCode`)),
    subtotals: xml
      .all(pick('ApplicableHeaderTradeSettlement ApplicableTradeTax', 'TaxSubtotal'))
      .map((each) => read(each, SUBTOTAL)),
    lines: xml.all(pick('IncludedSupplyChainTradeLineItem', `${xml.name}Line`)).map((line) => ({
      ...read(line, LINE),
      quantity: line.text(
        pick('BilledQuantity', xml.name === 'Invoice' ? 'InvoicedQuantity' : 'CreditedQuantity'),
      ),
      allowances: line.texts(pick('ActualAmount', 'AllowanceCharge Amount')),
    })),
  };
}

const Wide = Decimal.clone({ precision: 80 });
const total = (amounts) => Wide.sum(0, ...amounts).toFixed(2);

/** The sums and VAT rules of EN 16931, worked out from the XML alone. For currencies with cents. */
export function expectToFollowTheRules(invoice) {
  const { lines, subtotals, net, vat, gross } = invoice;
  expect(total(lines.map((line) => line.net)), 'BR-CO-10').toBe(invoice.lineTotal);
  expect(net, 'BR-CO-13').toBe(invoice.lineTotal);
  expect(total(subtotals.map((each) => each.vat)), 'BR-CO-14').toBe(vat);
  expect(total([net, vat]), 'BR-CO-15').toBe(gross);
  expect(total([invoice.due, invoice.prepaid ?? 0]), 'BR-CO-16').toBe(gross);

  for (const { quantity, price, baseQuantity = 1, allowances, net } of lines) {
    const undiscounted = new Wide(quantity).times(price).dividedBy(baseQuantity).toDecimalPlaces(2);
    expect(total([net, ...allowances]), 'BT-131').toBe(total([undiscounted]));
    expect(Number(price), 'BR-27').toBeGreaterThanOrEqual(0);
  }
  for (const { code, rate, net, vat, reason } of subtotals) {
    const own = lines.filter((line) => line.code === code && line.rate === rate);
    expect(total(own.map((line) => line.net)), `BR-${code}-08`).toBe(net);
    const drift = new Wide(net)
      .times(rate ?? 0)
      .dividedBy(100)
      .minus(vat);
    expect(drift.abs().toNumber(), 'BR-CO-17').toBeLessThanOrEqual(invoice.typeCode === '380' ? 0.005 : 0.01);
    expect(rate === undefined, 'BR-O-05').toBe(code === 'O');
    expect(reason === undefined, `BR-${code}-10`).toBe(code === 'S' || code === 'Z');
    expect(invoice.sellerVat === undefined, `BR-${code}-02`).toBe(code === 'O');
    if (code === 'O') expect(invoice.buyerVat, 'BR-O-02').toBeUndefined();
    if (code === 'AE' || code === 'K') expect(invoice.buyerVat, `BR-${code}-02`).toBeDefined();
    if (code === 'K') expect(invoice.deliveredTo, 'BR-IC-12').toBeDefined();
  }
}
