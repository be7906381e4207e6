import { z } from 'zod';
import type { BankEntry, BankTransaction } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { sum } from '../money/money.ts';
import { all, textAt, unreadable, type Element } from './read-xml.ts';

export type ReadTransaction = { amount: string } & Pick<
  BankTransaction,
  'counterpartyName' | 'counterpartyIban' | 'remittance' | 'endToEndId' | 'batchId' | 'reasonCode'
>;

export type ReadEntry = Pick<
  BankEntry,
  'fingerprint' | 'account' | 'statementId' | 'bankReference' | 'currency' | 'bookedOn' | 'description'
> & {
  amount: string;
  transactions: ReadTransaction[];
};

export interface ReadStatements {
  entries: ReadEntry[];
  /** Entries that the bank has not booked yet. */
  pendingCount: number;
  warnings: string[];
}

const PLACEHOLDER = /^(NOT ?PROVIDED|NONREF|NOTAVAIL\w*|N\/?A|0+)$/i;

const reference = (text: string | null) => (text && !PLACEHOLDER.test(text) ? text : null);

/** Money in is positive. On a reversal too, the indicator says which way this money goes. */
function amountOf(amount: Element | undefined, direction: string | null, place: string): string {
  if (!amount || !/^\+?(\d{1,15}(\.\d{0,4}0*)?|\.\d{1,4}0*)$/.test(amount.text))
    throw unreadable(`${place} has no amount like 12.50, but "${amount?.text ?? ''}".`);
  if (direction !== 'CRDT' && direction !== 'DBIT')
    throw unreadable(`${place} does not say whether it is a credit or a debit.`);
  return exact(amount.text.replace('+', ''))
    .times(direction === 'DBIT' ? -1 : 1)
    .plus(0)
    .toFixed();
}

function dayIn(text: string | null, place: string): Date {
  const day = z.iso.date().safeParse(text?.slice(0, 10)).data;
  if (!day || day < '1900') throw unreadable(`${place} has no date like 2030-01-31, but "${text ?? ''}".`);
  return new Date(day);
}

/** What an entry says for all its transactions. It is read once, since a batch may have thousands. */
type Shared = Pick<ReadTransaction, 'remittance' | 'batchId'>;

function transactionOf(shared: Shared, details: Element | undefined, amount: string): ReadTransaction {
  const reasonCode = textAt(details, 'RtrInf/Rsn/Cd', 'RtrInf/Rsn/Prtry');
  // A return keeps the parties of the payment that it undoes.
  const party = exact(amount).gte(0) === (reasonCode === null) ? 'RltdPties/Dbtr' : 'RltdPties/Cdtr';
  const texts = ['RmtInf/Strd/CdtrRefInf/Ref', 'RmtInf/Strd/RfrdDocInf/Nb', 'RmtInf/Ustrd'].flatMap((path) =>
    all(details, path),
  );
  return {
    amount,
    reasonCode,
    counterpartyName: textAt(details, `${party}/Nm`, `${party}/Pty/Nm`),
    counterpartyIban: textAt(details, `${party}Acct/Id/IBAN`),
    remittance:
      texts.map(({ text }) => text).join(' ') || (textAt(details, 'AddtlTxInf') ?? shared.remittance),
    endToEndId: reference(textAt(details, 'Refs/EndToEndId')),
    batchId: textAt(details, 'Refs/PmtInfId') ?? shared.batchId,
  };
}

/** An entry is split only if its details add up to it. Otherwise, what the bank booked is what counts. */
function transactionsOf(entry: Element, amount: string, currency: string, place: string): ReadTransaction[] {
  const details = all(entry, 'NtryDtls/TxDtls');
  const batches = all(entry, 'NtryDtls/Btch/PmtInfId');
  const batchId = batches.length === 1 ? (batches[0]?.text ?? null) : null;
  const shared = { remittance: textAt(entry, 'AddtlNtryInf'), batchId };
  const direction = textAt(entry, 'CdtDbtInd');
  if (details.length < 2) return [transactionOf(shared, details[0], amount)];

  const parts = details.flatMap((each) => {
    const own = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/InstdAmt/Amt']
      .flatMap((path) => all(each, path))
      .find((found) => found.currency === currency);
    return own
      ? transactionOf(shared, each, amountOf(own, textAt(each, 'CdtDbtInd') ?? direction, place))
      : [];
  });
  const addsUp = parts.length === details.length && sum(parts.map((part) => part.amount)).eq(amount);
  return addsUp ? parts : [transactionOf(shared, undefined, amount)];
}

function balanceWarning(statement: Element, entries: ReadEntry[], name: string): string[] {
  const balance = (...codes: string[]) => {
    const found = all(statement, 'Bal').find((each) => codes.includes(textAt(each, 'Tp/CdOrPrtry/Cd') ?? ''));
    const figure = textAt(found, 'Amt');
    return figure && /^-?(\d{1,20}|\d{0,20}\.\d{1,20})$/.test(figure)
      ? exact(figure).times(textAt(found, 'CdtDbtInd') === 'DBIT' ? -1 : 1)
      : null;
  };
  const [opening, closing] = [balance('OPBD', 'PRCD'), balance('CLBD')];
  const gap = opening && closing?.minus(opening).minus(sum(entries.map(({ amount }) => amount)));
  return gap && !gap.isZero()
    ? [
        `The balances of ${name} differ from its entries by ${gap.toFixed()}. Its entries are read all the same.`,
      ]
    : [];
}

/** Reads the statements of a camt.053, or the notifications of a camt.054. */
export function readStatements(statements: Element[]): ReadStatements {
  const result: ReadStatements = { entries: [], pendingCount: 0, warnings: [] };
  const seen = new Map<string, number>();

  for (const [index, statement] of statements.entries()) {
    const statementId = textAt(statement, 'Id');
    const name = `statement ${statementId ?? index + 1}`;
    const account = textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id') ?? 'Unknown account';

    const [usualCurrency, createdAt] = [textAt(statement, 'Acct/Ccy'), textAt(statement, 'CreDtTm')];
    const entries = all(statement, 'Ntry').flatMap((entry, position) => {
      if ((textAt(entry, 'Sts', 'Sts/Cd') ?? 'BOOK') !== 'BOOK') {
        result.pendingCount += 1;
        return [];
      }
      const place = `Entry ${position + 1} of ${name}`;
      const [booked] = all(entry, 'Amt');
      const amount = amountOf(booked, textAt(entry, 'CdtDbtInd'), place);
      const currency = booked?.currency ?? usualCurrency ?? '';
      if (!/^[A-Z]{3}$/.test(currency))
        throw unreadable(`${place} has no currency like EUR, but "${currency}".`);
      const bookedOn = dayIn(
        textAt(entry, 'BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm') ?? createdAt,
        place,
      );
      const bankReference = reference(textAt(entry, 'AcctSvcrRef'));
      const transactions = transactionsOf(entry, amount, currency, place);

      // The bank's reference is the same in every file. Without one, only the same statement can repeat an entry.
      const identity = JSON.stringify([
        account,
        bookedOn,
        amount,
        currency,
        bankReference ?? [statementId, transactions],
      ]);
      // Two equal entries in one file are two entries.
      seen.set(identity, (seen.get(identity) ?? 0) + 1);
      const fingerprint = sha256(`${identity}${seen.get(identity)}`);
      const description = textAt(entry, 'AddtlNtryInf') ?? transactions[0]?.remittance ?? null;
      return {
        fingerprint,
        account,
        statementId,
        bankReference,
        amount,
        currency,
        bookedOn,
        description,
        transactions,
      };
    });
    for (const entry of entries) result.entries.push(entry);
    result.warnings.push(...balanceWarning(statement, entries, name));
  }
  return result;
}
