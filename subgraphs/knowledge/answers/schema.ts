import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, stagedMutation, streamedOperation } from '../../../platform/graphql/operations.ts';
import { articles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { answerKind, type Citation } from './answer.ts';
import {
  askQuestion,
  questionInput,
  streamAnswer,
  type AnswerPiece,
  type HelpReply,
} from './ask-question.ts';
import { rateAnswer, ratingInput } from './rate-answer.ts';

export const CONFIDENCE =
  'From 0 to 1: how well the words of the question match the best article. It is no probability.';

export const ANSWER_TEXT = 'Plain text, with citations as `[1]`. Empty when unsure.';
export const FALLBACK = "Null unless passages were quoted in place of the model's answer.";

export const CitationType = builder.objectRef<Citation>('HelpCitation').implement({
  description: 'An article that an answer draws on, as it was at the time.',
  permission: 'public',
  fields: (t) => ({
    number: t.exposeInt('number', { description: "The answer's text refers to it as `[number]`." }),
    articleId: t.exposeID('articleId'),
    version: t.exposeInt('version', { description: "The article's `currentVersion` at the time." }),
    title: t.exposeString('title'),
    slug: t.exposeString('slug'),
    locale: t.exposeString('locale'),
    heading: t.exposeString('heading', { nullable: true, description: 'What the passage stands under.' }),
    passage: t.exposeString('passage', {
      description: 'The passage that matches the question best, word for word.',
    }),
    article: t.field({
      description: 'The article as it is now, or null if it has been withdrawn.',
      type: typeOf(builder, articles),
      nullable: true,
      resolve: ({ articleId }, _, context) => articles.load(context, articleId),
    }),
  }),
});

const Reply = builder.objectRef<HelpReply>('HelpReply').implement({
  description: 'An answer, as the one who asked sees it.',
  permission: 'public',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Of the `HelpAnswer` in the log.' }),
    kind: t.expose('kind', { type: enumType(builder, answerKind) }),
    text: t.exposeString('text', { description: ANSWER_TEXT }),
    confidence: t.exposeFloat('confidence', { description: CONFIDENCE }),
    citations: t.expose('citations', { type: [CitationType] }),
    ratingToken: t.exposeString('ratingToken', { description: 'For `rateHelpAnswer`, within a day.' }),
  }),
});

const Piece = builder.objectRef<AnswerPiece>('HelpReplyPiece').implement({
  description: 'One step of an answer that is being written. Exactly one field is set.',
  permission: 'public',
  fields: (t) => ({
    text: t.string({ description: 'More text to show.', nullable: true, resolve: ({ text }) => text }),
    answer: t.field({
      description: 'Comes last, and replaces all the text before it, which may have failed its checks.',
      type: Reply,
      nullable: true,
      resolve: ({ answer }) => answer,
    }),
  }),
});

stagedMutation(builder, 'askHelpQuestion', {
  description: 'Answers a question from the public articles, with citations. Anyone may ask.',
  permission: 'public',
  type: Reply,
  args: { input: questionInput },
  resolve: (context, args) => askQuestion(context, args.input),
});

streamedOperation(builder, 'streamHelpAnswer', {
  description: 'Does what `askHelpQuestion` does, sends the text as it is written, and then ends.',
  permission: 'public',
  type: Piece,
  args: { input: questionInput },
  stream: (context, args) => streamAnswer(context, args.input),
});

mutation(builder, 'rateHelpAnswer', {
  description: 'Says whether an answer helped. Returns true, since visitors may not read the logged answer.',
  permission: 'public',
  type: 'Boolean',
  args: { input: ratingInput },
  resolve: (tx, args) => rateAnswer(tx, args.input).then(() => true),
});
