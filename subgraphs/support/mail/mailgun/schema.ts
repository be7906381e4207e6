import { currentOrganization } from '../../../../platform/directory.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { builder } from '../../builder.ts';
import { mailboxes } from '../../mailboxes/mailbox.ts';
import { EVENT_PATHS } from './event-routes.ts';
import { mimeRoutePath, routePath } from './inbound-routes.ts';

const forManagers = { permission: 'support:manage', nullable: true } as const;

builder.objectFields(typeOf(builder, mailboxes), (t) => ({
  mailgunMimeRouteUrl: t.string({
    ...forManagers,
    description: 'Where a Mailgun route forwards whole messages. Null unless its intake is Mailgun.',
    resolve: ({ id, intake }, _, { services }) =>
      intake === 'MAILGUN' ? services.settings.publicUrl + mimeRoutePath(id) : null,
  }),
  mailgunParsedRouteUrl: t.string({
    ...forManagers,
    description: 'The same for parsed messages, which are less faithful.',
    resolve: ({ id, intake }, _, { services }) =>
      intake === 'MAILGUN' ? services.settings.publicUrl + routePath(id) : null,
  }),
  mailgunWebhookUrls: t.stringList({
    ...forManagers,
    description: 'Where Mailgun posts delivery events. Null unless it has a signing key.',
    async resolve({ mailgunSigningKey }, _, context) {
      if (!mailgunSigningKey) return null;
      const { slug } = await currentOrganization(context);
      return EVENT_PATHS.map((path) => `${context.services.settings.publicUrl}${path}?org=${slug}`);
    },
  }),
}));
