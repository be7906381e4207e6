import { z } from 'zod';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { ContactType } from '../directory.ts';
import { supportSettings } from '../settings/settings.ts';
import { tickets } from '../tickets/ticket.ts';
import { loadRatingOf, ratings } from './rating.ts';

const TicketRating = declareEntity(builder, ratings, {
  description: 'How satisfied a customer was with a ticket. Only they can give or change it.',
  fields: (t) => ({
    score: t.exposeInt('score', { description: 'From 1, very dissatisfied, to 5, very satisfied.' }),
    comment: t.exposeString('comment', { nullable: true }),
    ticket: t.field({
      type: typeOf(builder, tickets),
      resolve: (rating, _, context) => tickets.require(context, rating.ticketId),
    }),
    contact: t.field({
      description: 'Who was asked.',
      type: ContactType,
      nullable: true,
      resolve: (rating) => referenceTo(rating.contactId),
    }),
  }),
});

declareReads(builder, ratings, {
  filter: {
    score: z.int().min(1).max(5),
    hasComment: z.boolean(),
    customerId: id,
    teamId: id,
    assigneeId: id,
  },
  where: ({ score, hasComment, ...ticket }) => ({ score, comment: isSet(hasComment), ticket }),
  sort: { SCORE: 'score' },
});

builder.objectFields(typeOf(builder, tickets), (t) => ({
  rating: t.field({
    type: TicketRating,
    nullable: true,
    resolve: (ticket, _, context) => loadRatingOf(context, ticket.id),
  }),
  ratingRequestedAt: t.expose('ratingRequestedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When the link to rate it was mailed.',
  }),
}));

builder.objectField(typeOf(builder, supportSettings), 'isRatingOn', (t) =>
  t.exposeBoolean('isRatingOn', {
    description: 'Whether customers are asked for a rating when a ticket closes.',
  }),
);
