import type { Transaction } from '../../../platform/context.ts';
import type { Attachment } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { invalidField } from '../../../platform/errors.ts';
import { loadFile, storeFile } from '../../../platform/files/files.ts';
import { idList } from '../../../platform/input/fields.ts';
import { storableText } from '../../../platform/storable-text.ts';

export const MAX_ATTACHMENT_BYTES = 25 * 1024 * 1024;
const MAX_FILENAME_LENGTH = 255;

export const attachments = new Entity({
  model: 'Attachment',
  table: 'support.attachments',
  permission: 'support:read',
  label: (attachment) => attachment.filename,
  search: ['filename', 'description'],
  visibleTo: () => ({ OR: [{ messageId: null }, { message: { deletedAt: null } }] }),
});

export const attachmentPath = (id: string): string => `/api/attachments/${id}`;

export const attachmentIds = idList(20)
  .optional()
  .describe('Your uploads to `POST /api/attachments` that are not in use yet.');

/** A name for showing and saving: no folders, no control characters, nothing that reverses its text. */
export function safeFilename(given: string | undefined): string {
  const name = storableText(given ?? '')
    .replace(/[/\\]/g, '_')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '')
    .trim();
  return [...name].slice(-MAX_FILENAME_LENGTH).join('') || 'attachment';
}

export async function storeAttachment(
  tx: Transaction,
  upload: { filename?: string; contentType?: string; bytes: Uint8Array },
  place: Partial<Pick<Attachment, 'id' | 'ticketId' | 'incomingMailId' | 'uploadedById'>>,
): Promise<Attachment> {
  const filename = safeFilename(upload.filename);
  const contentType =
    upload.contentType?.toLowerCase().match(/^[\w.+-]{1,100}\/[\w.+-]{1,100}/)?.[0] ??
    'application/octet-stream';
  const file = await storeFile(tx, { filename, contentType, bytes: upload.bytes });
  return attachments.create(tx, { filename, fileId: file.id, ...place });
}

/** An upload is used once, so that a note's file can never go out with a reply. */
export async function claimAttachments(
  tx: Transaction,
  ids: string[] = [],
  place: { ticketId: string; messageId?: string },
): Promise<void> {
  let size = 0;
  for (const id of ids) {
    const attachment = await attachments.lock(tx, id, 'attachmentIds');
    if (attachment.ticketId || attachment.incomingMailId || attachment.uploadedById !== tx.caller.userId) {
      throw invalidField(
        'attachmentIds',
        `${attachment.filename} is in use, or is not your upload. Upload it again.`,
      );
    }
    size += (await loadFile(tx, attachment.fileId)).size;
    if (size > MAX_ATTACHMENT_BYTES)
      throw invalidField('attachmentIds', 'The files of one message may come to 25 MB at most.');
    await attachments.update(tx, attachment, place, 'attached');
  }
}
