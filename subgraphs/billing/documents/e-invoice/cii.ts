import { isoDate } from '../../../../platform/dates.ts';
import { markup } from '../../../../platform/html.ts';
import type { Address } from '../../../../platform/input/address.ts';
import {
  DISCOUNT,
  SPECIFICATION,
  UNIT,
  type Allowance,
  type EInvoice,
  type Line,
  type Period,
  type TradeParty,
} from './model.ts';
import { field, group, xmlDocument } from './xml.ts';

// UN/CEFACT's Cross Industry Invoice. Its schema fixes the order of the elements.

const STANDARD = 'urn:un:unece:uncefact:data:standard';
const NAMESPACES = {
  'xmlns:rsm': `${STANDARD}:CrossIndustryInvoice:100`,
  'xmlns:ram': `${STANDARD}:ReusableAggregateBusinessInformationEntity:100`,
  'xmlns:qdt': `${STANDARD}:QualifiedDataType:100`,
  'xmlns:udt': `${STANDARD}:UnqualifiedDataType:100`,
};

const date = (name: string, day: Date | null | undefined, prefix = 'udt') =>
  day && group(name, field(`${prefix}:DateTimeString`, isoDate(day).replaceAll('-', ''), { format: '102' }));

const period = ({ start, end }: Period) =>
  group('ram:BillingSpecifiedPeriod', date('ram:StartDateTime', start), date('ram:EndDateTime', end));

const note = (text: string | null) => group('ram:IncludedNote', field('ram:Content', text));

const postal = (address: Address | null) =>
  address &&
  group(
    'ram:PostalTradeAddress',
    field('ram:PostcodeCode', address.postalCode),
    field('ram:LineOne', address.street),
    field('ram:CityName', address.city),
    field('ram:CountryID', address.countryCode),
  );

const party = (name: string, details: TradeParty) =>
  group(
    name,
    field('ram:ID', details.identifier),
    field('ram:Name', details.name),
    group('ram:SpecifiedLegalOrganization', field('ram:ID', details.registrationNumber)),
    group(
      'ram:DefinedTradeContact',
      group('ram:TelephoneUniversalCommunication', field('ram:CompleteNumber', details.phone)),
      group('ram:EmailURIUniversalCommunication', field('ram:URIID', details.email)),
    ),
    postal(details.address),
    group('ram:URIUniversalCommunication', field('ram:URIID', details.email, { schemeID: 'EM' })),
    group('ram:SpecifiedTaxRegistration', field('ram:ID', details.vatIdentifier, { schemeID: 'VA' })),
    group('ram:SpecifiedTaxRegistration', field('ram:ID', details.taxNumber, { schemeID: 'FC' })),
  );

const allowance = ({ percent, base, amount, reason }: Allowance) =>
  group(
    'ram:SpecifiedTradeAllowanceCharge',
    group('ram:ChargeIndicator', field('udt:Indicator', 'false')),
    field('ram:CalculationPercent', percent),
    field('ram:BasisAmount', base),
    field('ram:ActualAmount', amount),
    field('ram:ReasonCode', DISCOUNT),
    field('ram:Reason', reason),
  );

const lineItem = (line: Line) =>
  group(
    'ram:IncludedSupplyChainTradeLineItem',
    group('ram:AssociatedDocumentLineDocument', field('ram:LineID', line.id), note(line.note)),
    group(
      'ram:SpecifiedTradeProduct',
      field('ram:Name', line.name),
      field('ram:Description', line.description),
    ),
    group(
      'ram:SpecifiedLineTradeAgreement',
      group(
        'ram:NetPriceProductTradePrice',
        field('ram:ChargeAmount', line.price),
        field('ram:BasisQuantity', line.baseQuantity, { unitCode: UNIT }),
      ),
    ),
    group('ram:SpecifiedLineTradeDelivery', field('ram:BilledQuantity', line.quantity, { unitCode: UNIT })),
    group(
      'ram:SpecifiedLineTradeSettlement',
      group(
        'ram:ApplicableTradeTax',
        field('ram:TypeCode', 'VAT'),
        field('ram:CategoryCode', line.tax.code),
        field('ram:RateApplicablePercent', line.tax.rate),
      ),
      period(line.period),
      line.allowances.map(allowance),
      group('ram:SpecifiedTradeSettlementLineMonetarySummation', field('ram:LineTotalAmount', line.net)),
    ),
  );

/** The schema wants this element even with nothing in it. */
const delivery = ({ deliveredTo, deliveredOn }: EInvoice) =>
  group(
    'ram:ApplicableHeaderTradeDelivery',
    deliveredTo &&
      group('ram:ShipToTradeParty', field('ram:Name', deliveredTo.name), postal(deliveredTo.address)),
    group('ram:ActualDeliverySupplyChainEvent', date('ram:OccurrenceDateTime', deliveredOn)),
  ) ?? markup`<ram:ApplicableHeaderTradeDelivery/>`;

function settlement(invoice: EInvoice) {
  const { means, payment, totals, currency, creditedInvoice } = invoice;
  return group(
    'ram:ApplicableHeaderTradeSettlement',
    field('ram:CreditorReferenceID', means?.creditorId),
    field('ram:PaymentReference', payment?.reference),
    field('ram:InvoiceCurrencyCode', currency),
    group(
      'ram:SpecifiedTradeSettlementPaymentMeans',
      field('ram:TypeCode', means?.code),
      group('ram:PayeePartyCreditorFinancialAccount', field('ram:IBANID', means?.iban)),
      group('ram:PayeeSpecifiedCreditorFinancialInstitution', field('ram:BICID', means?.bic)),
    ),
    invoice.subtotals.map(({ vat, reason, net, code, reasonCode, rate }) =>
      group(
        'ram:ApplicableTradeTax',
        field('ram:CalculatedAmount', vat),
        field('ram:TypeCode', 'VAT'),
        field('ram:ExemptionReason', reason),
        field('ram:BasisAmount', net),
        field('ram:CategoryCode', code),
        field('ram:ExemptionReasonCode', reasonCode),
        field('ram:RateApplicablePercent', rate),
      ),
    ),
    period(invoice.period),
    group(
      'ram:SpecifiedTradePaymentTerms',
      field('ram:Description', invoice.terms),
      date('ram:DueDateDateTime', payment?.dueOn),
      field('ram:DirectDebitMandateID', means?.mandateReference),
    ),
    group(
      'ram:SpecifiedTradeSettlementHeaderMonetarySummation',
      field('ram:LineTotalAmount', totals.net),
      field('ram:TaxBasisTotalAmount', totals.net),
      field('ram:TaxTotalAmount', totals.vat, { currencyID: currency }),
      field('ram:GrandTotalAmount', totals.gross),
      field('ram:TotalPrepaidAmount', invoice.prepaid),
      field('ram:DuePayableAmount', invoice.payable),
    ),
    group(
      'ram:InvoiceReferencedDocument',
      field('ram:IssuerAssignedID', creditedInvoice?.number),
      date('ram:FormattedIssueDateTime', creditedInvoice?.issuedOn, 'qdt'),
    ),
  );
}

export function writeCii(invoice: EInvoice): string {
  return xmlDocument(
    'rsm:CrossIndustryInvoice',
    NAMESPACES,
    group(
      'rsm:ExchangedDocumentContext',
      group('ram:GuidelineSpecifiedDocumentContextParameter', field('ram:ID', SPECIFICATION)),
    ),
    group(
      'rsm:ExchangedDocument',
      field('ram:ID', invoice.number),
      field('ram:TypeCode', invoice.typeCode),
      date('ram:IssueDateTime', invoice.issuedOn),
      invoice.notes.map(note),
    ),
    group(
      'rsm:SupplyChainTradeTransaction',
      invoice.lines.map(lineItem),
      group(
        'ram:ApplicableHeaderTradeAgreement',
        field('ram:BuyerReference', invoice.reference),
        party('ram:SellerTradeParty', invoice.seller),
        party('ram:BuyerTradeParty', invoice.buyer),
      ),
      delivery(invoice),
      settlement(invoice),
    ),
  );
}
