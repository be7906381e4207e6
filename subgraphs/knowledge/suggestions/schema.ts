import { invalidField, limitExceeded } from '../../../platform/errors.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { blankable, idList } from '../../../platform/input/fields.ts';
import { articles, loadArticles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { segment } from '../widget/identity.ts';
import { route } from '../widget/visitor.ts';
import { problemWithPattern } from './route-pattern.ts';
import { suggestionRules } from './rule.ts';
import { MAX_SUGGESTED } from './suggest.ts';

const MAX_RULES = 500;

const pattern = route.superRefine((value, context) => {
  const problem = problemWithPattern(value);
  if (problem) context.addIssue(problem);
});

declareReferenceTable(builder, suggestionRules, {
  description: 'Articles that the help widget suggests on some pages of its host, or to some users.',
  writePermission: 'knowledge:write',
  fields: (t) => ({
    route: t.exposeString('route', {
      nullable: true,
      description:
        'A path. `*` or `:name` stands for one part of it, and a last `*` for a page and all under it. Null fits every page.',
    }),
    segment: t.exposeString('segment', {
      nullable: true,
      description: 'A kind of user. Null fits everyone.',
    }),
    articles: t.field({
      description:
        'In the order that they are suggested. Visitors get only those that are published and public.',
      type: [typeOf(builder, articles)],
      resolve: ({ articleIds }, _, context) => loadArticles(context, articleIds),
    }),
  }),
  input: {
    route: blankable(pattern),
    segment: blankable(segment),
    articleIds: idList(MAX_SUGGESTED).refine((ids) => ids.length > 0, 'Choose at least one article.'),
  },
  list: { sort: { ROUTE: 'searchText' }, defaultSort: { field: 'ROUTE', direction: 'ASC' } },
  async beforeSave(tx, values, current) {
    const ids = (values.articleIds ?? []) as string[];
    await Promise.all(ids.map((id) => articles.require(tx, id, 'articleIds')));

    const after = (name: 'route' | 'segment') =>
      values[name] === undefined ? current?.[name] : values[name];
    if (!after('route') && !after('segment')) throw invalidField('route', 'Give a route, a segment or both.');
    if (!current && (await tx.db.suggestionRule.count()) >= MAX_RULES)
      throw limitExceeded('suggestion rules', `An organisation may have ${MAX_RULES} suggestion rules.`);
  },
});
