import { fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type {
  EvaluationOutcome,
  EvaluationQuestion,
  EvaluationResult,
  EvaluationRun,
} from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { conflict } from '../../../platform/errors.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { composeAnswer, type Composed } from '../answers/compose-answer.ts';
import { currentWidgetSettings } from '../widget/settings.ts';
import { evaluationResults, evaluationRuns, isPass } from './entities.ts';

const KEPT_RUNS = 100;
/** If the command is killed, a worker finishes its run after this long. */
const TAKE_OVER_MS = 30 * MINUTE;

const signatureOf = ({ question, locale, expectedArticleIds }: EvaluationQuestion | EvaluationResult) =>
  JSON.stringify([question, locale, expectedArticleIds.toSorted()]);

function outcomeOf({ expectedArticleIds, wasPassed }: EvaluationResult, answer: Composed): EvaluationOutcome {
  const isRight =
    expectedArticleIds.length === 0
      ? answer.kind === 'UNSURE'
      : answer.citations.some(({ articleId }) => expectedArticleIds.includes(articleId));
  if (isRight) return wasPassed === false ? 'FIXED' : 'PASSED';
  return wasPassed ? 'REGRESSED' : 'FAILED';
}

const queue = (tx: Transaction, runId: string, runAt?: Date) =>
  enqueue(tx, continueEvaluation, { runId }, { runAt, key: runId, queue: 'evaluations' });

/** Copies the questions into a new run. While one is under way, that one is returned. */
export async function startEvaluation(tx: Transaction, runAt?: Date): Promise<EvaluationRun> {
  await lockName(tx, evaluationRuns.table);
  const earlier = await tx.db.evaluationRun.findMany({ orderBy: { id: 'desc' } });
  const [last] = earlier;
  if (last && !last.finishedAt) {
    await queue(tx, last.id, runAt);
    return last;
  }

  const questions = await tx.db.evaluationQuestion.findMany({ orderBy: { id: 'asc' } });
  if (questions.length === 0) throw conflict('There is nothing to run. Add an evaluation question first.');
  const before = last ? await tx.db.evaluationResult.findMany({ where: { runId: last.id } }) : [];
  const passed = new Map(before.map((result) => [signatureOf(result), isPass(result.outcome)]));

  const model = tx.services.settings.languageModel?.model;
  const run = await evaluationRuns.create(tx, { model, questionCount: questions.length });
  await tx.db.evaluationResult.createMany({
    data: questions.map((each) => ({
      runId: run.id,
      questionId: each.id,
      question: each.question,
      locale: each.locale,
      expectedArticleIds: each.expectedArticleIds,
      wasPassed: passed.get(signatureOf(each)),
    })),
  });
  for (const old of earlier.slice(KEPT_RUNS - 1)) await evaluationRuns.delete(tx, old);
  await queue(tx, run.id, runAt);
  return run;
}

async function record(tx: Transaction, pending: EvaluationResult, answer: Composed): Promise<void> {
  const run = await evaluationRuns.lock(tx, pending.runId);
  const result = await evaluationResults.lock(tx, pending.id);
  if (result.outcome !== 'PENDING') return;

  const outcome = outcomeOf(result, answer);
  const { kind, text, confidence, citations, fallback } = answer;
  await evaluationResults.update(tx, result, { outcome, kind, text, confidence, citations, fallback });
  await evaluationRuns.update(tx, run, {
    passedCount: run.passedCount + Number(isPass(outcome)),
    failedCount: run.failedCount + Number(!isPass(outcome)),
    regressedCount: run.regressedCount + Number(outcome === 'REGRESSED'),
    finishedAt: run.passedCount + run.failedCount + 1 === run.questionCount ? tx.clock.now() : null,
  });
}

/** Asks one question as a visitor would, but past the cache and the log. False when none was left. */
async function evaluateNext(context: Context, runId: string): Promise<boolean> {
  const where = { runId, outcome: 'PENDING' } as const;
  const pending = await context.db.evaluationResult.findFirst({ where, orderBy: { id: 'asc' } });
  if (!pending) return false;

  const { question, locale } = pending;
  const settings = await currentWidgetSettings(context);
  const answer = await composeAnswer(context, settings, { question, locale, mayUseCache: false });
  await context.transaction((tx) => record(tx, pending, answer));
  return true;
}

export const continueEvaluation: Job<{ runId: string }> = {
  name: 'knowledge.continueEvaluation',
  async run(context, { runId }) {
    if (await evaluateNext(context, runId)) await context.transaction((tx) => queue(tx, runId));
  },
};

export interface Evaluation {
  run: EvaluationRun;
  /** Regressions first. */
  results: EvaluationResult[];
}

/** A whole run in this process, for the command line, which may have no worker beside it. */
export async function runEvaluation(context: Context): Promise<Evaluation> {
  const { id } = await context.transaction((tx) => startEvaluation(tx, fromNow(tx.clock, TAKE_OVER_MS)));
  while (await evaluateNext(context, id));
  const { results, ...run } = await context.db.evaluationRun.findFirstOrThrow({
    where: { id },
    include: { results: { orderBy: [{ outcome: 'asc' }, { id: 'asc' }] } },
  });
  return { run, results };
}
