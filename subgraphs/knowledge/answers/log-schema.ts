import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { id, instant } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { segment } from '../widget/identity.ts';
import { answerFallback, answerKind, citationsOf, helpAnswers } from './answer.ts';
import { tokensUsedToday } from './budget.ts';
import { ANSWER_TEXT, CitationType, CONFIDENCE, FALLBACK } from './schema.ts';

declareEntity(builder, helpAnswers, {
  description: 'A question that a visitor asked, with the answer given and their verdict.',
  fields: (t) => ({
    question: t.exposeString('question'),
    kind: t.expose('kind', { type: enumType(builder, answerKind) }),
    text: t.exposeString('text', { description: ANSWER_TEXT }),
    confidence: t.exposeFloat('confidence', { description: CONFIDENCE }),
    citations: t.field({ type: [CitationType], resolve: citationsOf }),
    fallback: t.expose('fallback', {
      type: enumType(builder, answerFallback),
      nullable: true,
      description: FALLBACK,
    }),
    model: t.exposeString('model', {
      nullable: true,
      description: 'The language model that it went to, if any.',
    }),
    inputTokens: t.exposeInt('inputTokens', { description: 'Sent to the model.' }),
    outputTokens: t.exposeInt('outputTokens', { description: 'Written by the model.' }),
    cost: t.field({
      description: "In the organisation's currency, at the token prices that were set at the time.",
      type: 'Decimal',
      resolve: ({ cost }) => cost.toFixed(),
    }),
    isCached: t.exposeBoolean('isCached', {
      description: 'Whether an earlier answer was used again, at no cost.',
    }),
    visitId: t.exposeString('visitId', {
      nullable: true,
      description: 'The same as on the events of its visit.',
    }),
    route: t.exposeString('route', { nullable: true, description: 'The page that the visitor was on.' }),
    segment: t.exposeString('segment', {
      nullable: true,
      description: 'The kind of user, as the host named it.',
    }),
    locale: t.exposeString('locale', {
      nullable: true,
      description: "The visitor's language, if it was given.",
    }),
    isHelpful: t.exposeBoolean('isHelpful', { nullable: true, description: 'Null until it is rated.' }),
    comment: t.exposeString('comment', {
      nullable: true,
      description: 'What the visitor wrote with their rating.',
    }),
    ticket: t.field({
      description: 'Opened for the staff when the visitor said what was wrong.',
      type: foreignType(builder, 'Ticket', 'support:read'),
      nullable: true,
      resolve: ({ ticketId }) => referenceTo(ticketId),
    }),
  }),
});

declareReads(builder, helpAnswers, {
  filter: {
    kind: answerKind,
    isHelpful: z.boolean(),
    hasFallback: z.boolean(),
    segment,
    createdSince: instant.describe('At or after this instant.'),
    createdBefore: instant.describe('Before this instant.'),
  },
  where: ({ hasFallback, createdSince, createdBefore, ...equal }) => ({
    ...equal,
    fallback: isSet(hasFallback),
    createdAt: { gte: createdSince, lt: createdBefore },
  }),
  sort: { CONFIDENCE: 'confidence' },
});

query(builder, 'helpTokensUsedToday', {
  description: "How much of today's token budget answers and evaluations have used.",
  permission: 'knowledge:read',
  type: 'Int',
  resolve: tokensUsedToday,
});

mutation(builder, 'deleteHelpAnswer', {
  description: 'Removes an answer from the log, such as one whose question holds a secret. Returns its id.',
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  async resolve(tx, args) {
    const answer = await helpAnswers.lock(tx, args.id);
    const { question: asked, visitId } = answer;
    await tx.db.helpEvent.updateMany({ where: { visitId, query: asked }, data: { query: null } });
    return helpAnswers.delete(tx, answer);
  },
});
