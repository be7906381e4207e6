import { query, stagedMutation } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { id, language, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { generateDraft } from './generate-draft.ts';
import type { Draft } from './read-draft.ts';

const ArticleDraft = builder.objectRef<Draft>('ArticleDraft').implement({
  description: 'What a language model proposes for an article. Pass it to `createArticle` to keep it.',
  permission: 'knowledge:write',
  fields: (t) => ({
    title: t.exposeString('title'),
    excerpt: t.exposeString('excerpt', { nullable: true }),
    content: t.field({ type: richTextType(builder), resolve: (draft) => draft.content }),
  }),
});

query(builder, 'canGenerateArticleDraft', {
  description: 'Whether the operator has set up a language model.',
  permission: 'knowledge:read',
  type: 'Boolean',
  resolve: ({ services }) => Boolean(services.settings.languageModel),
});

stagedMutation(builder, 'generateArticleDraft', {
  description: 'Asks the language model for the text of an article. Nothing is saved or published.',
  permission: 'knowledge:write',
  type: ArticleDraft,
  args: {
    prompt: text(4000)
      .min(10)
      .optional()
      .describe('What the article should cover, in 10 to 4,000 characters. Required without a ticket.'),
    ticketId: id.optional().describe('Gives the model its subject, request and public messages.'),
    locale: language.optional().describe("The language to write in. The organisation's by default."),
  },
  resolve: generateDraft,
});
