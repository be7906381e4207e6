import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { id, instant, line } from '../../../platform/input/fields.ts';
import { articles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { segment } from '../widget/identity.ts';
import { helpEventKind, helpEvents } from './event.ts';

const optional = (description: string) => ({ description, nullable: true }) as const;

declareEntity(builder, helpEvents, {
  description: 'One thing that a visitor did while looking for help. It names no person.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, helpEventKind) }),
    visitId: t.exposeString('visitId', optional('The same for all events of one visit.')),
    route: t.exposeString('route', optional('The page that the visitor was on.')),
    segment: t.exposeString('segment', optional('The kind of user, as the host named it.')),
    query: t.exposeString('query', optional('What was searched for, or asked.')),
    resultCount: t.exposeInt('resultCount', optional('How many articles a search showed.')),
    source: t.exposeString('source', optional('Where an article was found, or why a ticket was opened.')),
    isHelpful: t.exposeBoolean('isHelpful', optional('The verdict, if it is a rating.')),
    article: t.field({
      ...optional('The article that was read or rated, or null once it is deleted.'),
      type: typeOf(builder, articles),
      resolve: (event, _, context) => articles.load(context, event.articleId),
    }),
    answerId: t.exposeID(
      'answerId',
      optional('The `HelpAnswer` that was given, rated or followed by a ticket.'),
    ),
    ticketId: t.exposeID('ticketId', optional('The ticket that was opened.')),
  }),
});

declareReads(builder, helpEvents, {
  filter: {
    kind: helpEventKind,
    visitId: line(64),
    segment,
    articleId: id,
    createdSince: instant.describe('At or after this instant.'),
    createdBefore: instant.describe('Before this instant.'),
  },
  where: ({ createdSince, createdBefore, ...equal }) => ({
    ...equal,
    createdAt: { gte: createdSince, lt: createdBefore },
  }),
});
