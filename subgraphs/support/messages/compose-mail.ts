import type { Context } from '../../../platform/context.ts';
import type { Message } from '../../../platform/database/generated/client.ts';
import type { Mail } from '../../../platform/mail/outbox.ts';
import { storedRichText, toHtml, toText, withImageSources } from '../../../platform/rich-text/render.ts';
import { attachmentPath } from '../attachments/attachment.ts';

/** A message as the body of a mail. It carries that message's own files and quotes nothing else. */
export async function composeMail(
  { db }: Context,
  message: Message,
  signature?: unknown,
): Promise<Pick<Mail, 'text' | 'html' | 'attachments'>> {
  const files = await db.attachment.findMany({ where: { messageId: message.id }, orderBy: { id: 'asc' } });
  const contentIds = new Map<string, string>();
  const content = withImageSources(storedRichText(message.content), (source) => {
    const shown = files.find(({ id }) => attachmentPath(id) === source);
    if (!shown) return source;
    contentIds.set(shown.id, `${shown.id}@ledgerdesk`);
    return `cid:${contentIds.get(shown.id)}`;
  });

  const signed = signature ? storedRichText(signature) : undefined;
  return {
    text: toText(content) + (signed ? `\n\n-- \n${toText(signed)}` : ''),
    html: toHtml(content) + (signed ? `<p>-- </p>${toHtml(signed)}` : ''),
    attachments: files.map(({ id, fileId, filename }) => ({
      fileId,
      filename,
      contentId: contentIds.get(id),
    })),
  };
}
