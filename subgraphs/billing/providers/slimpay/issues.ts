import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { DAY, fromNow } from '../../../../platform/clock.ts';
import type { Transaction } from '../../../../platform/context.ts';
import type { ProcessState } from '../../../../platform/services.ts';
import { lockAttempt } from '../../collections/attempt.ts';
import { applyAttemptReport } from '../apply-reports.ts';
import { foreignId } from '../http.ts';
import { Round } from '../round.ts';
import { anything, call, follow } from './api.ts';
import { hrefOf, resource } from './links.ts';
import { issuesOf, payment, reportOf, type SlimPayment } from './payments.ts';
import type { SlimPay } from './settings.ts';

const PAGE_SIZE = 100;
const MAX_PAGES = 500;

/** Sooner than a failed debit is made again here, in case SlimPay has meanwhile decided to do that itself. */
const SECOND_LOOK = 2 * DAY;

/** The kinds of issue that come after the money did. */
const AFTER_SETTLEMENT = ['returns', 'refunds', 'reversal'];

const issue = resource.extend({
  id: foreignId,
  type: z.string().nullish(),
  returnReasonCode: z
    .string()
    .regex(/^[A-Z\d]{4}$/)
    .nullable()
    .catch(null),
  rejectReason: z.string().nullish(),
});

const issuePage = resource.extend({
  _embedded: z.object({ paymentIssues: z.array(issue).optional() }).optional(),
});

type Issue = z.output<typeof issue>;

/** Issues of other systems' payments stay in the list. Remembering them saves a call for each, every round. */
const othersIssues: ProcessState<LRUCache<string, true>> = { open: () => new LRUCache({ max: 10_000 }) };

async function applyIssue(
  tx: Transaction,
  attemptId: string,
  found: SlimPayment,
  news: Issue,
): Promise<void> {
  const attempt = await lockAttempt(tx, attemptId);
  if (issuesOf(attempt).includes(news.id)) return;

  const issues = [...issuesOf(attempt), news.id];
  const report = reportOf(found, attempt, issues.length);
  const hasFailed = report.status === 'FAILED';
  const wasPaid = attempt.status !== 'RETURNED' && AFTER_SETTLEMENT.includes(news.type ?? '');

  await applyAttemptReport(tx, attemptId, {
    ...report,
    ...(hasFailed && {
      status: wasPaid ? 'RETURNED' : 'FAILED',
      message: news.rejectReason ?? report.message,
    }),
    reasonCode: news.returnReasonCode,
    data: { issues: issues.join(' ') },
  });
  if (hasFailed)
    await tx.db.paymentAttempt.update({
      where: { id: attemptId },
      data: { checkAt: fromNow(tx.clock, SECOND_LOOK) },
    });
}

/** Whether it was about a payment of ours. It is acknowledged only after its reversal is committed. */
async function settleIssue(connection: SlimPay, news: Issue): Promise<boolean> {
  const { context, account } = connection;
  const found = await follow(connection, news, 'get-payment', payment);
  const attempt = await context.db.paymentAttempt.findFirst({
    where: {
      providerAccountId: account.id,
      OR: [{ externalId: found.id }, { externalId: null, endToEndId: found.reference ?? '' }],
    },
  });
  if (!attempt) return false;

  await context.transaction((tx) => applyIssue(tx, attempt.id, found, news));
  await follow(connection, news, 'ack-payment-issue', anything, { post: null });
  return true;
}

/** Acknowledging shifts the list, so it is then read from the top. Only a page that did not change is paged past. */
export async function readIssues(connection: SlimPay): Promise<void> {
  const { context, account, config } = connection;
  const others = context.services.stateOf(othersIssues);
  const seen = new Set<string>();
  const round = new Round(connection);

  const readTop = () =>
    call(connection, 'search-payment-issues', issuePage, {
      variables: {
        creditorReference: config.creditorReference,
        executionStatus: 'toprocess',
        page: 0,
        size: PAGE_SIZE,
      },
    });

  let page = await readTop();
  for (let count = 1; count <= MAX_PAGES; count++) {
    const issues = page._embedded?.paymentIssues ?? [];
    const fresh = issues.filter(({ id }) => !seen.has(id) && !others.has(`${account.id}:${id}`));
    const foreign = new Set<string>();

    await round.each(fresh, async (news) => {
      seen.add(news.id);
      if (await settleIssue(connection, news)) return;
      foreign.add(news.id);
      others.set(`${account.id}:${news.id}`, true);
    });

    if (round.isStopped) break;
    if (fresh.length > foreign.size) page = await readTop();
    else if (issues.length > 0 && hrefOf(page, 'next'))
      page = await follow(connection, page, 'next', issuePage);
    else break;
  }

  if (round.error) throw round.error;
}
