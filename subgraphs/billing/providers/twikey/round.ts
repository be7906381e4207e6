import { z } from 'zod';
import type { PaymentAttempt, PaymentAttemptKind } from '../../../../platform/database/generated/client.ts';
import { today } from '../../../../platform/today.ts';
import { ProviderError } from '../provider-error.ts';
import { withdraw } from '../withdraw.ts';
import { ask } from './api.ts';
import { readFeed } from './feed.ts';
import { invoiceFeed } from './invoices.ts';
import { linkFeed } from './links.ts';
import { mandateFeed } from './mandates.ts';
import { reviewSchedule } from './schedule.ts';
import type { Twikey } from './settings.ts';
import { dataOfAttempt, noteOnAttempt } from './stored.ts';
import { transactionFeed } from './transactions.ts';
import { transferFeed } from './transfers.ts';
import { words } from './values.ts';

/** One step that fails holds up no other, unless Twikey cannot be used at all. */
async function runAll(steps: (() => Promise<unknown>)[]): Promise<void> {
  let failure: ProviderError | undefined;
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof ProviderError) || error.outcome === 'notSent') throw error;
      failure ??= error;
    }
  }
  if (failure) throw failure;
}

/** Not every contract with Twikey has links, invoices and transfers, so their feeds are read once they are used. */
export async function readFeeds(connection: Twikey): Promise<void> {
  const { db } = connection.context;
  const own = { providerAccountId: connection.account.id };
  const uses = (kind: PaymentAttemptKind) => db.paymentAttempt.findFirst({ where: { ...own, kind } });
  await runAll([
    // A charge names its mandate by its present number, so it could not be placed without these.
    () => readFeed(connection, mandateFeed).then(() => readFeed(connection, transactionFeed)),
    async () => (await uses('LINK')) && readFeed(connection, linkFeed),
    async () => (await uses('HANDED_OVER')) && readFeed(connection, invoiceFeed),
    async () => (await db.refund.findFirst({ where: own })) && readFeed(connection, transferFeed),
  ]);
}

/** Takes to the bank what has not gone yet, so it is harmless to repeat. Null means that there was nothing. */
export async function submitBatch(connection: Twikey, templateId: string): Promise<string | null> {
  const submitted = z.object({ frstMsgId: words, rcurMsgId: words });
  const { frstMsgId, rcurMsgId } = await ask(connection, submitted, 'POST /collect', {
    form: { ct: templateId },
  });
  return rcurMsgId ?? frstMsgId;
}

/** A debit waits until Twikey has answered for its batch, so a lost call is made again in the next round. */
async function submitWaiting(connection: Twikey): Promise<void> {
  const { context, account, config } = connection;
  if (config.submitsBatches === false) return;
  const waiting = await context.db.paymentAttempt.findMany({
    where: {
      providerAccountId: account.id,
      status: { in: ['PENDING', 'RETRYING'] },
      collectOn: { lte: await today(context) },
      data: { path: ['awaitsBatch'], equals: true },
    },
  });
  const templateFor = (attempt: PaymentAttempt) => dataOfAttempt(attempt).templateId ?? config.templateId;
  await runAll(
    [...new Set(waiting.map(templateFor))].map((templateId) => async () => {
      await submitBatch(connection, templateId);
      for (const { id } of waiting.filter((attempt) => templateFor(attempt) === templateId))
        await context.transaction((tx) => noteOnAttempt(tx, id, { awaitsBatch: false }));
    }),
  );
}

/** Twikey would go on collecting an invoice that was paid or credited here since it was handed over. */
async function takeBackSettled(connection: Twikey): Promise<void> {
  const { context, account } = connection;
  const handedOver = await context.db.paymentAttempt.findMany({
    where: { providerAccountId: account.id, kind: 'HANDED_OVER', status: { in: ['PENDING', 'RETRYING'] } },
    include: { invoice: { select: { balance: true } } },
  });
  await runAll(
    handedOver
      .filter(({ amount, invoice }) => amount.gt(invoice?.balance?.openAmount ?? 0))
      .map(
        (attempt) => () =>
          withdraw(connection, attempt, 'Some or all of the invoice was settled another way.'),
      ),
  );
}

async function reviewEndingSchedules(connection: Twikey): Promise<void> {
  const ending = await connection.context.db.mandate.findMany({
    where: {
      providerAccountId: connection.account.id,
      isScheduled: true,
      status: { not: 'CANCELLED' },
      data: { path: ['mayBeUnscheduled'], equals: true },
    },
  });
  await runAll(ending.map((mandate) => () => reviewSchedule(connection, mandate)));
}

export function finishRound(connection: Twikey): Promise<void> {
  return runAll(
    [takeBackSettled, submitWaiting, reviewEndingSchedules].map((step) => () => step(connection)),
  );
}
