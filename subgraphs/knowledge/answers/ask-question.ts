import type { z } from 'zod';
import { isAnonymous, rateKeyOf } from '../../../platform/access/caller.ts';
import { issueRecordToken } from '../../../platform/access/record-token.ts';
import type { Context } from '../../../platform/context.ts';
import type { HelpAnswer, WidgetSettings } from '../../../platform/database/generated/client.ts';
import { forbidden } from '../../../platform/errors.ts';
import { input } from '../../../platform/input/define.ts';
import { text } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { ProcessState } from '../../../platform/services.ts';
import { BoundedQueue } from '../../../platform/streams.ts';
import { recordEvent } from '../analytics/record-event.ts';
import { MAX_QUERY_CHARACTERS } from '../search/search-articles.ts';
import { currentWidgetSettings } from '../widget/settings.ts';
import { visitorInput, visitorOf, type Visitor } from '../widget/visitor.ts';
import { citationsOf, helpAnswers, RATING_TOKEN, type Citation } from './answer.ts';
import { composeAnswer } from './compose-answer.ts';
import type { Listening } from './write-answer.ts';

const PER_VISITOR: RateLimit = { name: 'questions an hour from one visitor', count: 20, perSeconds: 3600 };
const PER_ADDRESS: RateLimit = { name: 'questions an hour from one address', count: 100, perSeconds: 3600 };
/** More than an answer has characters, so that a slow reader loses nothing. */
const MAX_UNREAD_PIECES = 20_000;

export const questionInput = input('HelpQuestionInput', 'A question for the help articles.', {
  question: text(MAX_QUERY_CHARACTERS).min(1),
  visitor: visitorInput,
});

/** What the one who asked gets to see of an answer. */
export interface HelpReply extends Pick<HelpAnswer, 'id' | 'kind' | 'text' | 'confidence'> {
  citations: Citation[];
  ratingToken: string;
}

export type AnswerPiece = { text: string; answer?: never } | { answer: HelpReply; text?: never };

interface Admitted {
  question: string;
  visitor: Visitor;
  settings: WidgetSettings;
}

/** A browser can name a new visit at will, so without a signature its address is counted too. */
async function countQuestion({ services, caller, organizationId }: Context, { identity, visitId }: Visitor) {
  const sender = rateKeyOf(caller);
  const visitor = identity ? `signed:${identity.email}` : `${sender}:${visitId}`;
  await services.rateLimiter.consume(PER_VISITOR, `${organizationId}:${visitor}`);
  if (!identity && isAnonymous(caller)) await services.rateLimiter.consume(PER_ADDRESS, sender);
}

async function admit(context: Context, given: z.output<typeof questionInput>): Promise<Admitted> {
  const settings = await currentWidgetSettings(context);
  if (!settings.isAnswering) throw forbidden('Answers are switched off in the widget settings.');
  const visitor = await visitorOf(context, given.visitor);
  await countQuestion(context, visitor);
  await recordEvent(context, visitor, { kind: 'QUESTION_ASKED', query: given.question });
  return { question: given.question, visitor, settings };
}

async function answerAndLog(context: Context, admitted: Admitted, listening: Listening): Promise<HelpReply> {
  const { question, visitor, settings } = admitted;
  const { visitId, route, segment, locale } = visitor;
  const composed = await composeAnswer(context, settings, {
    question,
    locale,
    mayUseCache: true,
    ...listening,
  });

  return context.transaction(async (tx) => {
    const answer = await helpAnswers.create(tx, { ...composed, question, visitId, route, segment, locale });
    const { id, kind, text, confidence } = answer;
    const citations = citationsOf(answer);
    await recordEvent(tx, visitor, { kind: 'ANSWERED', answerId: id, resultCount: citations.length });
    return { id, kind, text, confidence, citations, ratingToken: issueRecordToken(tx, RATING_TOKEN, id) };
  });
}

/** An answer is finished and logged even if its visitor leaves. A stopping process cuts the model short, and waits. */
const answersUnderWay: ProcessState<Map<AbortController, Promise<unknown>>> = {
  open: () => new Map(),
  close(underWay) {
    for (const controller of underWay.keys()) controller.abort();
    return Promise.allSettled(underWay.values());
  },
};

function answer(context: Context, admitted: Admitted, onText?: Listening['onText']): Promise<HelpReply> {
  const underWay = context.services.stateOf(answersUnderWay);
  const controller = new AbortController();
  const work = answerAndLog(context, admitted, { onText, signal: controller.signal });
  underWay.set(controller, work);
  return work.finally(() => underWay.delete(controller));
}

export async function askQuestion(
  context: Context,
  given: z.output<typeof questionInput>,
): Promise<HelpReply> {
  return answer(context, await admit(context, given));
}

/** Pieces of text as the model writes them, and then the answer, which takes their place. */
export async function streamAnswer(
  context: Context,
  given: z.output<typeof questionInput>,
): Promise<AsyncIterable<AnswerPiece>> {
  const admitted = await admit(context, given);
  const pieces = new BoundedQueue<AnswerPiece>(MAX_UNREAD_PIECES, () => undefined);
  answer(context, admitted, (text) => pieces.push({ text })).then(
    (reply) => {
      pieces.push({ answer: reply });
      pieces.end();
    },
    (error: unknown) => pieces.fail(error),
  );
  return pieces;
}
