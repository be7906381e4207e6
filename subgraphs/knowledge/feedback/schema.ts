import { z } from 'zod';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { articles } from '../articles/article.ts';
import { builder, forStaff } from '../builder.ts';
import { deleteFeedback } from './delete-feedback.ts';
import { articleFeedback } from './feedback.ts';
import { feedbackInput, submitFeedback } from './submit-feedback.ts';

const Article = typeOf(builder, articles);

const Feedback = declareEntity(builder, articleFeedback, {
  description: "A reader's verdict on an article. Only staff can list it; its sender gets it back once.",
  permission: 'public',
  fields: (t) => ({
    isHelpful: t.exposeBoolean('isHelpful'),
    comment: t.exposeString('comment', { nullable: true }),
    version: t.exposeInt('version', { description: "The article's version at the time." }),
    article: t.field({
      type: Article,
      resolve: (vote, _, context) => articles.require(context, vote.articleId),
    }),
    user: t.field({
      description: 'Who sent it, if they were signed in.',
      permission: 'knowledge:read',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ userId }) => referenceTo(userId),
    }),
  }),
});

declareReads(builder, articleFeedback, {
  filter: { articleId: id, isHelpful: z.boolean(), hasComment: z.boolean() },
  where: ({ hasComment, ...equal }) => ({ ...equal, comment: isSet(hasComment) }),
}).addTo(Article, 'feedback', {
  description: 'What readers said of it. Only staff may ask.',
  where: (article) => ({ articleId: article.id }),
  nullable: true,
});

builder.objectFields(Article, (t) => ({
  helpfulCount: t.exposeInt('helpfulCount', {
    ...forStaff,
    description: 'Votes for it since its last review. Only staff may ask.',
  }),
  unhelpfulCount: t.exposeInt('unhelpfulCount', {
    ...forStaff,
    description: 'Votes against it since its last review. Only staff may ask.',
  }),
  helpfulRate: t.float({
    ...forStaff,
    description:
      'The share of votes since its last review that were for it: from 0 to 1, or null without votes. Only staff may ask.',
    resolve: ({ helpfulCount, unhelpfulCount }) => {
      const votes = helpfulCount + unhelpfulCount;
      return votes === 0 ? null : helpfulCount / votes;
    },
  }),
}));

stagedMutation(builder, 'createArticleFeedback', {
  description: 'Says whether an article helped. Anyone who can read the article may.',
  permission: 'public',
  type: Feedback,
  args: { input: feedbackInput },
  resolve: (context, args) => submitFeedback(context, args.input),
});

mutation(builder, 'deleteArticleFeedback', {
  description: "Deletes feedback, such as spam, and takes it off the article's counts. Returns its id.",
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteFeedback(tx, args.id),
});
