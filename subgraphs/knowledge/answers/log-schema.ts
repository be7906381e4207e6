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
import { CitationType, CONFIDENCE } from './schema.ts';

declareEntity(builder, helpAnswers, {
  description: 'A question that a visitor asked, with the answer given and their verdict.',
  fields: (t) => ({
    question: t.exposeString('question'),
    kind: t.expose('kind', { type: enumType(builder, answerKind) }),
    text: t.exposeString('text'),
    confidence: t.exposeFloat('confidence', { description: CONFIDENCE }),
    citations: t.field({ type: [CitationType], resolve: citationsOf }),
    fallback: t.expose('fallback', { type: enumType(builder, answerFallback), nullable: true }),
    model: t.exposeString('model', { nullable: true }),
    inputTokens: t.exposeInt('inputTokens'),
    outputTokens: t.exposeInt('outputTokens'),
    cost: t.field({
      description: "In the organisation's currency, at the token prices that were set at the time.",
      type: 'Decimal',
      resolve: ({ cost }) => cost.toFixed(),
    }),
    isCached: t.exposeBoolean('isCached', {
      description: 'Whether an earlier answer was used again, at no cost.',
    }),
    route: t.exposeString('route', { nullable: true }),
    segment: t.exposeString('segment', { nullable: true }),
    locale: t.exposeString('locale', { nullable: true }),
    isHelpful: t.exposeBoolean('isHelpful', { nullable: true, description: 'Null until it is rated.' }),
    comment: t.exposeString('comment', { nullable: true }),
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
    createdAfter: instant,
    createdBefore: instant,
  },
  where: ({ hasFallback, createdAfter, createdBefore, ...equal }) => ({
    ...equal,
    fallback: isSet(hasFallback),
    createdAt: { gte: createdAfter, lt: createdBefore },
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
