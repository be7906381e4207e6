import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { query, stagedMutation } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { id, language } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import {
  draftTranslation,
  saveTranslation,
  sourceOfMessage,
  sourceOfTicket,
  translations,
  translationsOf,
} from './translation.ts';

const type = declareEntity(builder, translations, {
  description: 'A message or an opening request in another language, for staff to read. It is never sent.',
  fields: (t) => ({
    language: t.exposeString('language'),
    subject: t.exposeString('subject', { nullable: true, description: 'Set for an opening request.' }),
    content: t.expose('content', { type: richTextType(builder) }),
  }),
});

builder.objectField(typeOf(builder, messages), 'translations', (t) =>
  t.field({
    description: 'What `translateMessage` has made of its present text.',
    type: [type],
    resolve: (message, _, context) => translationsOf(context, sourceOfMessage(message)),
  }),
);

builder.objectField(typeOf(builder, tickets), 'translations', (t) =>
  t.field({
    description: 'What `translateTicket` has made of its present subject and body.',
    type: [type],
    resolve: (ticket, _, context) => translationsOf(context, sourceOfTicket(ticket)),
  }),
);

query(builder, 'canTranslate', {
  description: 'Whether the operator has set up a language model.',
  permission: 'support:read',
  type: 'Boolean',
  resolve: ({ services }) => services.settings.languageModel !== undefined,
});

const translating = {
  permission: 'support:write',
  type,
  args: { id, language: language.optional().describe("The organisation's language by default.") },
} as const;

stagedMutation(builder, 'translateMessage', {
  description: 'Translates a message for staff, and keeps the result beside the original.',
  ...translating,
  async resolve(context, args) {
    const draft = await draftTranslation(
      context,
      sourceOfMessage(await messages.require(context, args.id)),
      args.language,
    );
    return context.transaction((tx) => saveTranslation(tx, draft));
  },
});

stagedMutation(builder, 'translateTicket', {
  description:
    "Translates a ticket's subject and opening request for staff, and keeps the result beside the original.",
  ...translating,
  async resolve(context, args) {
    const draft = await draftTranslation(
      context,
      sourceOfTicket(await tickets.require(context, args.id)),
      args.language,
    );
    return context.transaction((tx) => saveTranslation(tx, draft));
  },
});
