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
    isHelpful: t.exposeBoolean('isHelpful', { nullable: true }),
    article: t.field({
      ...optional('Null too once the article is deleted.'),
      type: typeOf(builder, articles),
      resolve: (event, _, context) => articles.load(context, event.articleId),
    }),
    answerId: t.exposeID('answerId', { nullable: true }),
    ticketId: t.exposeID('ticketId', { nullable: true }),
  }),
});

declareReads(builder, helpEvents, {
  filter: {
    kind: helpEventKind,
    visitId: line(64),
    segment,
    articleId: id,
    since: instant.describe('At or after this instant.'),
    before: instant,
  },
  where: ({ since, before, ...equal }) => ({ ...equal, createdAt: { gte: since, lt: before } }),
});
