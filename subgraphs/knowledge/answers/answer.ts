import { HOUR } from '../../../platform/clock.ts';
import type { TokenKind } from '../../../platform/access/record-token.ts';
import type { HelpAnswerFallback, HelpAnswerKind } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enumeration } from '../../../platform/input/define.ts';

export const answerKind = enumeration<HelpAnswerKind>('HelpAnswerKind', 'How a question was answered.', {
  WRITTEN: 'The language model wrote it from the cited articles.',
  QUOTED: 'It is made of passages of the cited articles, word for word. Label them as quotations.',
  UNSURE: 'The articles do not seem to answer the question. Say so, and offer a person.',
});

export const answerFallback = enumeration<HelpAnswerFallback>(
  'HelpAnswerFallback',
  "Why passages were quoted in place of the language model's answer.",
  {
    BUDGET_SPENT: "The day's tokens were used up.",
    MODEL_FAILED: 'The provider refused, went silent or broke off.',
    INVENTED_CITATION: 'The model cited a source that it was not given.',
    NO_CITATION: 'The model cited nothing.',
  },
);

/** An article as it was when an answer drew on it. */
export type Citation = {
  number: number;
  articleId: string;
  version: number;
  title: string;
  slug: string;
  locale: string;
  heading: string | null;
  passage: string;
};

export const citationsOf = ({ citations }: { citations: unknown }): Citation[] => citations as Citation[];

export const RATING_TOKEN: TokenKind = { name: 'rating', lifetimeMs: 24 * HOUR };

export const helpAnswers = new Entity({
  model: 'HelpAnswer',
  table: 'knowledge.answers',
  permission: 'knowledge:read',
  label: (answer) => answer.question,
  search: ['question', 'text', 'comment'],
  // The log is the record. An audit entry would keep a visitor's words past the retention period.
  isAudited: false,
});
