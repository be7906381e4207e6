import { isoDate } from '../../../../platform/dates.ts';
import type { Address } from '../../../../platform/input/address.ts';
import {
  DISCOUNT,
  SPECIFICATION,
  UNIT,
  type EInvoice,
  type Line,
  type Period,
  type Tax,
  type TradeParty,
} from './model.ts';
import { field, group, xmlDocument } from './xml.ts';

// OASIS's Universal Business Language 2.1. Its schema fixes the order of the elements.

const SCHEMA = 'urn:oasis:names:specification:ubl:schema:xsd';

const NAMES = {
  INVOICE: { root: 'Invoice', quantity: 'cbc:InvoicedQuantity' },
  CREDIT_NOTE: { root: 'CreditNote', quantity: 'cbc:CreditedQuantity' },
};

const date = (name: string, day: Date | null | undefined) => field(name, day && isoDate(day));

const amountsIn = (currencyID: string) => (name: string, amount: string | undefined) =>
  field(name, amount, { currencyID });

const period = ({ start, end }: Period) =>
  group('cac:InvoicePeriod', date('cbc:StartDate', start), date('cbc:EndDate', end));

const scheme = (id: string) => group('cac:TaxScheme', field('cbc:ID', id));

const category = ({ code, rate }: Tax) => [field('cbc:ID', code), field('cbc:Percent', rate)];

/** The first `#XYZ#` of a note is read as its subject code, so a note that has one gets "general information" first. */
const note = (text: string) => field('cbc:Note', /^[^#]*#[^#]{3}#/u.test(text) ? `#AAI#${text}` : text);

const postal = (name: string, address: Address | null | undefined) =>
  address &&
  group(
    name,
    field('cbc:StreetName', address.street),
    field('cbc:CityName', address.city),
    field('cbc:PostalZone', address.postalCode),
    group('cac:Country', field('cbc:IdentificationCode', address.countryCode)),
  );

const registration = (number: string | null | undefined, tax: string) =>
  number ? group('cac:PartyTaxScheme', field('cbc:CompanyID', number), scheme(tax)) : null;

const party = (details: TradeParty, creditorId?: string | null) =>
  group(
    'cac:Party',
    field('cbc:EndpointID', details.email, { schemeID: 'EM' }),
    group('cac:PartyIdentification', field('cbc:ID', details.identifier)),
    group('cac:PartyIdentification', field('cbc:ID', creditorId, { schemeID: 'SEPA' })),
    postal('cac:PostalAddress', details.address),
    registration(details.vatIdentifier, 'VAT'),
    registration(details.taxNumber, 'FC'),
    group(
      'cac:PartyLegalEntity',
      field('cbc:RegistrationName', details.name),
      field('cbc:CompanyID', details.registrationNumber),
    ),
    group('cac:Contact', field('cbc:Telephone', details.phone), field('cbc:ElectronicMail', details.email)),
  );

const paymentMeans = ({ means, payment }: EInvoice) =>
  group(
    'cac:PaymentMeans',
    field('cbc:PaymentMeansCode', means?.code),
    field('cbc:PaymentID', payment?.reference),
    group(
      'cac:PayeeFinancialAccount',
      field('cbc:ID', means?.iban),
      group('cac:FinancialInstitutionBranch', field('cbc:ID', means?.bic)),
    ),
    group('cac:PaymentMandate', field('cbc:ID', means?.mandateReference)),
  );

function sums({ totals, subtotals, currency, prepaid, payable }: EInvoice) {
  const amount = amountsIn(currency);
  return [
    group(
      'cac:TaxTotal',
      amount('cbc:TaxAmount', totals.vat),
      subtotals.map((subtotal) =>
        group(
          'cac:TaxSubtotal',
          amount('cbc:TaxableAmount', subtotal.net),
          amount('cbc:TaxAmount', subtotal.vat),
          group(
            'cac:TaxCategory',
            category(subtotal),
            field('cbc:TaxExemptionReasonCode', subtotal.reasonCode),
            field('cbc:TaxExemptionReason', subtotal.reason),
            scheme('VAT'),
          ),
        ),
      ),
    ),
    group(
      'cac:LegalMonetaryTotal',
      amount('cbc:LineExtensionAmount', totals.net),
      amount('cbc:TaxExclusiveAmount', totals.net),
      amount('cbc:TaxInclusiveAmount', totals.gross),
      prepaid !== null && amount('cbc:PrepaidAmount', prepaid),
      amount('cbc:PayableAmount', payable),
    ),
  ];
}

function lineItem(line: Line, { kind, currency }: EInvoice) {
  const amount = amountsIn(currency);
  return group(
    `cac:${NAMES[kind].root}Line`,
    field('cbc:ID', line.id),
    field('cbc:Note', line.note),
    field(NAMES[kind].quantity, line.quantity, { unitCode: UNIT }),
    amount('cbc:LineExtensionAmount', line.net),
    period(line.period),
    line.allowances.map((allowance) =>
      group(
        'cac:AllowanceCharge',
        field('cbc:ChargeIndicator', 'false'),
        field('cbc:AllowanceChargeReasonCode', DISCOUNT),
        field('cbc:AllowanceChargeReason', allowance.reason),
        field('cbc:MultiplierFactorNumeric', allowance.percent),
        amount('cbc:Amount', allowance.amount),
        amount('cbc:BaseAmount', allowance.base),
      ),
    ),
    group(
      'cac:Item',
      field('cbc:Description', line.description),
      field('cbc:Name', line.name),
      group('cac:ClassifiedTaxCategory', category(line.tax), scheme('VAT')),
    ),
    group(
      'cac:Price',
      amount('cbc:PriceAmount', line.price),
      field('cbc:BaseQuantity', line.baseQuantity, { unitCode: UNIT }),
    ),
  );
}

export function writeUbl(invoice: EInvoice): string {
  const { root } = NAMES[invoice.kind];
  const { creditedInvoice } = invoice;
  return xmlDocument(
    root,
    {
      xmlns: `${SCHEMA}:${root}-2`,
      'xmlns:cac': `${SCHEMA}:CommonAggregateComponents-2`,
      'xmlns:cbc': `${SCHEMA}:CommonBasicComponents-2`,
    },
    field('cbc:CustomizationID', SPECIFICATION),
    field('cbc:ID', invoice.number),
    date('cbc:IssueDate', invoice.issuedOn),
    date('cbc:DueDate', invoice.payment?.dueOn),
    field(`cbc:${root}TypeCode`, invoice.typeCode),
    invoice.notes.map(note),
    field('cbc:DocumentCurrencyCode', invoice.currency),
    field('cbc:BuyerReference', invoice.reference),
    period(invoice.period),
    group(
      'cac:BillingReference',
      group(
        'cac:InvoiceDocumentReference',
        field('cbc:ID', creditedInvoice?.number),
        date('cbc:IssueDate', creditedInvoice?.issuedOn),
      ),
    ),
    group('cac:AccountingSupplierParty', party(invoice.seller, invoice.means?.creditorId)),
    group('cac:AccountingCustomerParty', party(invoice.buyer)),
    group(
      'cac:Delivery',
      date('cbc:ActualDeliveryDate', invoice.deliveredOn),
      group('cac:DeliveryLocation', postal('cac:Address', invoice.deliveredTo?.address)),
    ),
    paymentMeans(invoice),
    group('cac:PaymentTerms', field('cbc:Note', invoice.terms)),
    sums(invoice),
    invoice.lines.map((line) => lineItem(line, invoice)),
  );
}
