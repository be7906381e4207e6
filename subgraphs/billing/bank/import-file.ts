import { v7 as newId } from 'uuid';
import { fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import { enqueue } from '../../../platform/jobs/job.ts';
import { bankEntries, bankTransactions, type ImportResult } from './entities.ts';
import { matchAllNew, matchNewTransactions } from './match-transactions.ts';
import { readStatements, type ReadEntry } from './read-statement.ts';
import { all, readXml, unreadable, type Element } from './read-xml.ts';
import { applyRejections, readRejections } from './status-report.ts';

/** If the process dies before it has matched what it stored, a worker does so after this long. */
const TAKE_OVER_MS = 5 * MINUTE;

async function storeTransactions(tx: Transaction, entries: (ReadEntry & { id: string })[]): Promise<void> {
  await tx.db.bankTransaction.createMany({
    data: entries.flatMap(({ id: entryId, currency, bookedOn, transactions }) =>
      transactions.map((each) => ({
        ...{ ...each, entryId, currency, bookedOn },
        searchText: searchTextOf([
          each.counterpartyName,
          each.remittance,
          each.counterpartyIban,
          each.endToEndId,
        ]),
      })),
    ),
  });
}

/** Stores the entries that are new. A batch that is still unmatched is replaced by its details when those come. */
async function storeEntries(
  tx: Transaction,
  entries: ReadEntry[],
  isDryRun: boolean,
): Promise<Pick<ImportResult, 'created' | 'updated'>> {
  await lockName(tx, bankEntries.table);
  const stored = await tx.db.bankEntry.findMany({
    where: { fingerprint: { in: entries.map(({ fingerprint }) => fingerprint) } },
    select: { id: true, fingerprint: true, transactions: { select: { id: true, status: true } } },
  });
  const known = new Map(stored.map((entry) => [entry.fingerprint, entry]));
  const fresh = entries
    .filter(({ fingerprint }) => !known.has(fingerprint))
    .map((entry) => ({ ...entry, id: newId() }));

  const detailed = [];
  for (const entry of entries.filter(({ transactions }) => transactions.length > 1)) {
    const before = known.get(entry.fingerprint);
    const whole =
      before?.transactions.length === 1 &&
      (await bankTransactions.lock(tx, before.transactions[0]?.id ?? ''));
    if (whole && whole.status === 'UNMATCHED') detailed.push({ ...entry, id: whole.entryId });
  }
  const counts = { created: fresh.length, updated: detailed.length };
  if (isDryRun) return counts;

  await tx.db.bankEntry.createMany({
    data: fresh.map(({ transactions: _, ...entry }) => ({
      ...entry,
      searchText: searchTextOf([entry.description, entry.bankReference, entry.account]),
    })),
  });
  await tx.db.bankTransaction.deleteMany({ where: { entryId: { in: detailed.map(({ id }) => id) } } });
  await storeTransactions(tx, [...fresh, ...detailed]);
  await enqueue(tx, matchNewTransactions, {}, { runAt: fromNow(tx.clock, TAKE_OVER_MS), key: 'all' });
  return counts;
}

/** The messages in a file, however a bank wraps them. */
function messagesIn(element: Element, name: string): Element[] {
  return element.name === name ? [element] : element.children.flatMap((child) => messagesIn(child, name));
}

/** Reads the whole file before it stores anything. Importing a file again changes nothing. */
export async function importBankFile(
  context: Context,
  bytes: Buffer,
  isDryRun: boolean,
): Promise<ImportResult> {
  const root = await readXml(bytes);
  const reports = messagesIn(root, 'CstmrPmtStsRpt');
  if (reports.length > 0) return applyRejections(context, reports.flatMap(readRejections), isDryRun);

  const statements = [
    ...messagesIn(root, 'BkToCstmrStmt').flatMap((message) => all(message, 'Stmt')),
    ...messagesIn(root, 'BkToCstmrDbtCdtNtfctn').flatMap((message) => all(message, 'Ntfctn')),
  ];
  if (statements.length === 0)
    throw unreadable(
      `This is no camt.053, camt.054 or pain.002 file, but one of <${root.children[0]?.name ?? root.name}>.`,
    );

  const { entries, pendingCount, warnings } = readStatements(statements);
  const { created, updated } = await context.transaction((tx) => storeEntries(tx, entries, isDryRun));
  if (!isDryRun) await matchAllNew(context);
  if (pendingCount > 0)
    warnings.push(
      `Entries that the bank has not booked yet are left for a later statement: ${pendingCount}.`,
    );
  return {
    created,
    updated,
    skipped: entries.length - created - updated + pendingCount,
    errors: [],
    warnings,
  };
}
