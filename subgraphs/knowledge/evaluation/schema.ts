import type { EvaluationOutcome } from '../../../platform/database/generated/client.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, id, idList, language, text } from '../../../platform/input/fields.ts';
import { answerFallback, answerKind, citationsOf } from '../answers/answer.ts';
import { ANSWER_TEXT, CitationType, CONFIDENCE, FALLBACK } from '../answers/schema.ts';
import { articles, loadArticles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { MAX_QUERY_CHARACTERS } from '../search/search-articles.ts';
import { evaluationQuestions, evaluationResults, evaluationRuns } from './entities.ts';
import { startEvaluation } from './run-evaluation.ts';

const MAX_QUESTIONS = 500;
const EXPECTED = 'An answer must cite at least one of these. With none, it must say that it is unsure.';

const outcome = enumeration<EvaluationOutcome>(
  'EvaluationOutcome',
  'How a question fared, beside the run before.',
  {
    PENDING: 'Not asked yet.',
    REGRESSED: 'It failed, and passed before.',
    FAILED: 'It failed, and is new or failed before.',
    FIXED: 'It passed, and failed before.',
    PASSED: 'It passed, and is new or passed before.',
  },
);

declareReferenceTable(builder, evaluationQuestions, {
  description: 'A question with which answers are tested.',
  writePermission: 'knowledge:write',
  fields: (t) => ({
    question: t.exposeString('question'),
    locale: t.exposeString('locale', { nullable: true, description: 'Of the visitor who would ask it.' }),
    expectedArticleIds: t.exposeIDList('expectedArticleIds', { description: EXPECTED }),
    expectedArticles: t.field({
      description: 'Those that have not been deleted.',
      type: [typeOf(builder, articles)],
      resolve: (row, _, context) => loadArticles(context, row.expectedArticleIds),
    }),
  }),
  input: {
    question: text(MAX_QUERY_CHARACTERS).min(1),
    locale: blankable(language),
    expectedArticleIds: idList(10).optional().describe(EXPECTED),
  },
  list: { sort: { QUESTION: 'searchText' } },
  async beforeSave(tx, values, current) {
    if (!current && (await tx.db.evaluationQuestion.count()) >= MAX_QUESTIONS)
      throw limitExceeded(
        'evaluation questions',
        `An organisation may have ${MAX_QUESTIONS} evaluation questions.`,
      );
    const added = (values.expectedArticleIds as string[] | undefined)?.filter(
      (each) => !current?.expectedArticleIds.includes(each),
    );
    for (const articleId of added ?? []) await articles.require(tx, articleId, 'expectedArticleIds');
  },
});

const Run = declareEntity(builder, evaluationRuns, {
  description: 'One pass over all evaluation questions. The latest 100 are kept.',
  fields: (t) => ({
    model: t.exposeString('model', { nullable: true, description: 'Null if no language model was set up.' }),
    questionCount: t.exposeInt('questionCount'),
    passedCount: t.exposeInt('passedCount'),
    failedCount: t.exposeInt('failedCount', { description: 'Regressions included.' }),
    regressedCount: t.exposeInt('regressedCount', {
      description: 'How many failed that passed in the run before.',
    }),
    finishedAt: t.expose('finishedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null while it is under way.',
    }),
  }),
});
declareReads(builder, evaluationRuns);

declareEntity(builder, evaluationResults, {
  description: 'The answer that one question got in one run.',
  fields: (t) => ({
    run: t.field({ type: Run, resolve: ({ runId }, _, context) => evaluationRuns.require(context, runId) }),
    questionId: t.exposeID('questionId', {
      description: 'The `EvaluationQuestion`, which may have been deleted since.',
    }),
    question: t.exposeString('question', { description: 'As it was worded then.' }),
    expectsAnswer: t.boolean({
      description: 'False if the question passes with an unsure answer.',
      resolve: (result) => result.expectedArticleIds.length > 0,
    }),
    expectedArticles: t.field({
      type: [typeOf(builder, articles)],
      resolve: (result, _, context) => loadArticles(context, result.expectedArticleIds),
    }),
    outcome: t.expose('outcome', { type: enumType(builder, outcome) }),
    kind: t.expose('kind', {
      type: enumType(builder, answerKind),
      nullable: true,
      description: 'Null until it is asked.',
    }),
    text: t.exposeString('text', { nullable: true, description: ANSWER_TEXT }),
    confidence: t.exposeFloat('confidence', { nullable: true, description: CONFIDENCE }),
    citations: t.field({ type: [CitationType], resolve: citationsOf }),
    fallback: t.expose('fallback', {
      type: enumType(builder, answerFallback),
      nullable: true,
      description: FALLBACK,
    }),
  }),
});
declareReads(builder, evaluationResults, {
  filter: { runId: id, questionId: id, outcome },
  sort: { OUTCOME: 'outcome' },
  defaultSort: { field: 'OUTCOME', direction: 'ASC' },
}).addTo(Run, 'results', { description: 'One for each question.', where: (run) => ({ runId: run.id }) });

mutation(builder, 'startEvaluationRun', {
  description:
    'Asks every evaluation question in the background. While a run is under way, it returns that one.',
  permission: 'knowledge:write',
  type: Run,
  resolve: (tx) => startEvaluation(tx),
});
