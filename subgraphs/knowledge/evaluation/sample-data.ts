import type { Transaction } from '../../../platform/context.ts';
import { evaluationQuestions } from './entities.ts';
import { startEvaluation } from './run-evaluation.ts';

/** Each with the title of the sample article that answers it, if one does. */
const QUESTIONS: [question: string, title?: string][] = [
  ['How do I reset my password?', 'Reset your password'],
  ['My printer is offline', 'When a printer shows as offline'],
  ['How do I connect to the VPN from home?', 'Connect to the office VPN'],
  ['How do I pay an invoice?', 'Read and pay your invoice'],
  ['Do you repair espresso machines?'],
];

export async function addSampleQuestions(tx: Transaction): Promise<void> {
  for (const [question, title] of QUESTIONS) {
    const expected = title ? await tx.db.article.findMany({ where: { title }, select: { id: true } }) : [];
    await evaluationQuestions.create(tx, { question, expectedArticleIds: expected.map(({ id }) => id) });
  }
  // Sample data must cost nothing.
  if (!tx.services.settings.languageModel) await startEvaluation(tx);
}
