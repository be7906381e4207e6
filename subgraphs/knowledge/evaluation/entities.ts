import type { EvaluationOutcome } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const evaluationQuestions = new Entity({
  model: 'EvaluationQuestion',
  table: 'knowledge.evaluation_questions',
  permission: 'knowledge:read',
  label: ({ question }) => question,
  search: ['question'],
});

export const evaluationRuns = new Entity({
  model: 'EvaluationRun',
  table: 'knowledge.evaluation_runs',
  permission: 'knowledge:read',
  label: ({ createdAt }) => createdAt.toISOString(),
  isAudited: false,
});

export const evaluationResults = new Entity({
  model: 'EvaluationResult',
  table: 'knowledge.evaluation_results',
  permission: 'knowledge:read',
  label: ({ question }) => question,
  isAudited: false,
});

export const isPass = (outcome: EvaluationOutcome): boolean => outcome === 'PASSED' || outcome === 'FIXED';
