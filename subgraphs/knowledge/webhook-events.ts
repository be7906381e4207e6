import { ID_ONLY, webhookEventsOf, type WebhookEvent } from '../../platform/events/webhook-event.ts';
import { articles } from './articles/article.ts';

export const webhookEvents: WebhookEvent[] = webhookEventsOf(
  articles,
  {
    ...ID_ONLY,
    title: (article) => article.title,
    slug: (article) => article.slug,
    locale: (article) => article.locale,
    status: (article) => article.status,
    visibility: (article) => article.visibility,
  },
  {
    'article.created': { description: 'An article was added.', actions: ['created'] },
    'article.updated': {
      description: 'An article was changed, moved, published or withdrawn.',
      actions: ['updated', 'moved', 'published'],
    },
    'article.published': {
      description: 'An article became published.',
      actions: ['created', 'published'],
      when: (article) => article.status === 'PUBLISHED',
    },
    'article.deleted': {
      description: 'An article was put in the bin.',
      actions: ['deleted'],
      fields: ID_ONLY,
    },
    'article.restored': { description: 'An article was taken out of the bin.', actions: ['restored'] },
  },
);
