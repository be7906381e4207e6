import type { Context } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { Entity } from '../entities/entity.ts';

/** With a `contentId`, it is a picture that the HTML shows as `cid:<contentId>`. */
export type MailAttachment = { fileId: string; filename: string; contentId?: string };

export const outgoingMails = new Entity({
  model: 'OutgoingMail',
  table: 'platform.outgoing_mails',
  permission: 'directory:read',
  label: (mail) => mail.subject,
  search: ['subject', 'recipients'],
  isAudited: false,
});

export const inBrackets = (messageId: string): string => `<${messageId.replace(/^<|>$/g, '')}>`;

/** The first of these Message-IDs that is of a mail from the outbox. */
export async function ourMailAmong({ db }: Context, ids: string[]): Promise<OutgoingMail | undefined> {
  const found = await db.outgoingMail.findMany({ where: { internetMessageId: { in: ids } } });
  return found.sort((a, b) => ids.indexOf(a.internetMessageId) - ids.indexOf(b.internetMessageId))[0];
}

/** Notes that a provider's API may have the mail, or with null that it does not. */
export async function noteHandOver({ db }: Context, id: string, handedOverAt: Date | null): Promise<void> {
  await db.outgoingMail.updateMany({ where: { id }, data: { handedOverAt } });
}
