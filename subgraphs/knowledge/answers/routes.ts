import { sendJsonLines } from '../../../platform/json-lines.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { openRoute } from '../widget/open-route.ts';
import { questionInput, streamAnswer } from './ask-question.ts';
import { rateAnswer, ratingInput } from './rate-answer.ts';

export const answerRoutes: Route[] = [
  openRoute('POST', 'answers', questionInput, async (context, given, reply) =>
    sendJsonLines(context, reply, await streamAnswer(context, given)),
  ),
  openRoute('POST', 'answers/rating', ratingInput, async (context, given, reply) => {
    await context.transaction((tx) => rateAnswer(tx, given));
    return reply.code(204).send();
  }),
];
