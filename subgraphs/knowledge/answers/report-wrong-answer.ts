import type { HelpAnswer } from '../../../platform/database/generated/client.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import type { Job } from '../../../platform/jobs/job.ts';
import { citationsOf, helpAnswers } from './answer.ts';

const MAX_QUOTED_CHARACTERS = 80;

const OPEN_TICKET = graphql(`
  mutation OpenWrongAnswerTicket($input: OpenInternalTicketInput!) {
    openInternalTicket(input: $input) {
      id
    }
  }
`);

function describe(answer: HelpAnswer): string {
  const sources = citationsOf(answer).map(
    ({ number, title, version }) => `[${number}] ${title}, version ${version}`,
  );
  return [
    `A visitor rated an answer as unhelpful, and wrote:\n${answer.comment}`,
    `Question:\n${answer.question}`,
    answer.text ? `Answer:\n${answer.text}` : 'No answer was found.',
    ...(sources.length > 0 ? [`Sources:\n${sources.join('\n')}`] : []),
  ].join('\n\n');
}

/** Opens one ticket, with no customer, for whoever looks after the articles. */
export const reportWrongAnswer: Job<{ answerId: string }> = {
  name: 'knowledge.reportWrongAnswer',
  run: (context, { answerId }) =>
    context.transaction(async (tx) => {
      const answer = await helpAnswers.lockIfPresent(tx, answerId);
      if (!answer || answer.ticketId) return;

      const subject = `Unhelpful answer: ${[...answer.question].slice(0, MAX_QUOTED_CHARACTERS).join('')}`;
      const { openInternalTicket: ticket } = await callSubgraph(tx, 'support', OPEN_TICKET, {
        input: { subject, text: describe(answer), idempotencyKey: `answer:${answerId}` },
      });
      await helpAnswers.update(tx, answer, { ticketId: ticket.id });
    }),
};
