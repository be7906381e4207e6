import type { CollectionRun, PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import type { Address } from '../../../platform/input/address.ts';
import { field, group, xmlDocument } from '../documents/e-invoice/xml.ts';
import { sum, toAmount } from '../money/money.ts';
import { bankIdOf, debtorOf, type Creditor } from './attempt.ts';
import { sepaText } from './sepa-text.ts';

export type PainVersion = '08' | '02';

const totalOf = (attempts: PaymentAttempt[]) => toAmount(sum(attempts.map(({ amount }) => amount)), 'EUR');

const account = (name: string, iban: string) => group(name, group('Id', field('IBAN', iban)));

function agent(name: string, bic: string | null, version: PainVersion) {
  const known = field(version === '08' ? 'BICFI' : 'BIC', bic);
  return group(name, group('FinInstnId', known ?? group('Othr', field('Id', 'NOTPROVIDED'))));
}

/** Structured, as the SEPA rules want it. Without a town in Latin letters it is left out, which they allow. */
function postalAddress(address: Address | null) {
  const town = address && sepaText(address.city, 35);
  if (!town) return null;
  return group(
    'PstlAdr',
    field('StrtNm', sepaText(address.street, 70)),
    field('PstCd', sepaText(address.postalCode, 16)),
    field('TwnNm', town),
    field('Ctry', address.countryCode),
  );
}

function debit(attempt: PaymentAttempt, version: PainVersion) {
  const { name, address, iban, bic, mandateReference, signedOn, hasNewAccount, remittance } =
    debtorOf(attempt);
  // SMNDA says: same mandate, new debtor account.
  const amendment = hasNewAccount && [
    field('AmdmntInd', 'true'),
    group('AmdmntInfDtls', group('OrgnlDbtrAcct', group('Id', group('Othr', field('Id', 'SMNDA'))))),
  ];
  return group(
    'DrctDbtTxInf',
    group('PmtId', field('EndToEndId', attempt.endToEndId)),
    field('InstdAmt', totalOf([attempt]), { Ccy: 'EUR' }),
    group(
      'DrctDbtTx',
      group('MndtRltdInf', field('MndtId', mandateReference), field('DtOfSgntr', signedOn), amendment),
    ),
    agent('DbtrAgt', bic, version),
    group('Dbtr', field('Nm', name), postalAddress(address)),
    account('DbtrAcct', iban),
    group('RmtInf', field('Ustrd', remittance)),
  );
}

function batch(creditor: Creditor, first: PaymentAttempt, attempts: PaymentAttempt[], version: PainVersion) {
  return group(
    'PmtInf',
    field('PmtInfId', first.batchId),
    field('PmtMtd', 'DD'),
    field('NbOfTxs', String(attempts.length)),
    field('CtrlSum', totalOf(attempts)),
    // The rules have let a first debit go as recurrent since 2016.
    group(
      'PmtTpInf',
      group('SvcLvl', field('Cd', 'SEPA')),
      group('LclInstrm', field('Cd', 'CORE')),
      field('SeqTp', 'RCUR'),
    ),
    field('ReqdColltnDt', isoDate(first.collectOn)),
    group('Cdtr', field('Nm', sepaText(creditor.name, 70))),
    account('CdtrAcct', creditor.iban),
    agent('CdtrAgt', creditor.bic, version),
    field('ChrgBr', 'SLEV'),
    group(
      'CdtrSchmeId',
      group(
        'Id',
        group(
          'PrvtId',
          group('Othr', field('Id', creditor.creditorId), group('SchmeNm', field('Prtry', 'SEPA'))),
        ),
      ),
    ),
    attempts.map((attempt) => debit(attempt, version)),
  );
}

/** The same bytes whenever it is asked for, so that a bank can tell a file that it has had. One batch for each day. */
export function writePain008(run: CollectionRun, attempts: PaymentAttempt[], version: PainVersion): string {
  const creditor = run.creditor as Creditor;
  const firsts = new Map(attempts.map((attempt) => [attempt.batchId, attempt]));
  return xmlDocument(
    'Document',
    { xmlns: `urn:iso:std:iso:20022:tech:xsd:pain.008.001.${version}` },
    group(
      'CstmrDrctDbtInitn',
      group(
        'GrpHdr',
        field('MsgId', bankIdOf(run.id)),
        field('CreDtTm', `${run.createdAt.toISOString().slice(0, 19)}Z`),
        field('NbOfTxs', String(attempts.length)),
        field('CtrlSum', totalOf(attempts)),
        group('InitgPty', field('Nm', sepaText(creditor.name, 70))),
      ),
      [...firsts].map(([batchId, first]) =>
        batch(
          creditor,
          first,
          attempts.filter((attempt) => attempt.batchId === batchId),
          version,
        ),
      ),
    ),
  );
}
