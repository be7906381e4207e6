import type { Context } from '../../../platform/context.ts';
import type { ReplyTemplate, TicketTemplate } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { fill, fillText } from './substitute.ts';
import { valuesFor, type Addressee } from './variables.ts';

export const replyTemplates = new Entity({
  model: 'ReplyTemplate',
  table: 'support.reply_templates',
  permission: 'support:read',
  label: ({ name }) => name,
  search: ['name', 'content'],
});

export const ticketTemplates = new Entity({
  model: 'TicketTemplate',
  table: 'support.ticket_templates',
  permission: 'support:read',
  label: ({ name }) => name,
  search: ['name', 'subject', 'body'],
});

export async function renderReply(
  context: Context,
  template: ReplyTemplate,
  addressee: Addressee,
): Promise<RichText> {
  return fill(storedRichText(template.content), await valuesFor(context, addressee));
}

export interface RenderedTicket {
  template: TicketTemplate;
  subject: string;
  body: RichText;
}

export async function renderTicket(
  context: Context,
  template: TicketTemplate,
  addressee: Addressee,
): Promise<RenderedTicket> {
  const values = await valuesFor(context, addressee);
  return {
    template,
    subject: fillText(template.subject, values).trim(),
    body: fill(storedRichText(template.body), values),
  };
}
