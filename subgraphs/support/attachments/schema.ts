import { can } from '../../../platform/access/caller.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Attachment } from '../../../platform/database/generated/client.ts';
import { forbidden } from '../../../platform/errors.ts';
import { isPicture, loadFile } from '../../../platform/files/files.ts';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { blankable, id, line, text } from '../../../platform/input/fields.ts';
import { loadMany } from '../../../platform/loader.ts';
import { builder } from '../builder.ts';
import { UserType } from '../directory.ts';
import { incomingMails } from '../mail/incoming-mail.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import { attachmentPath, attachments, safeFilename } from './attachment.ts';

const type = declareEntity(builder, attachments, {
  description: 'A file on a ticket, a message or an incoming mail.',
  fields: (t) => ({
    filename: t.exposeString('filename'),
    description: t.exposeString('description', { nullable: true }),
    url: t.string({
      description: "Where to download it, from the server's root. It needs the same credentials.",
      resolve: (row) => attachmentPath(row.id),
    }),
    contentType: t.string({
      description: 'As its sender gave it.',
      resolve: async (row, _, context) => (await loadFile(context, row.fileId)).contentType,
    }),
    size: t.int({
      description: 'In bytes.',
      resolve: async (row, _, context) => (await loadFile(context, row.fileId)).size,
    }),
    isPicture: t.boolean({
      description: 'True if a page can show it as an image.',
      resolve: async (row, _, context) => isPicture(await loadFile(context, row.fileId)),
    }),
    ticket: t.field({
      type: typeOf(builder, tickets),
      nullable: true,
      resolve: (row, _, context) => tickets.load(context, row.ticketId),
    }),
    message: t.field({
      type: typeOf(builder, messages),
      nullable: true,
      resolve: (row, _, context) => messages.load(context, row.messageId),
    }),
    uploadedBy: t.field({ type: UserType, nullable: true, resolve: (row) => referenceTo(row.uploadedById) }),
  }),
});

declareReads(builder, attachments, {
  filter: { ticketId: id, messageId: id },
  sort: { FILENAME: 'searchText' },
});

function loaderBy(column: 'ticketId' | 'messageId' | 'incomingMailId', also = {}) {
  return loadMany(
    ({ db }, ids) =>
      db.attachment.findMany({ where: { [column]: { in: ids }, ...also }, orderBy: { id: 'asc' } }),
    (attachment) => attachment[column],
  );
}

const ofTicket = loaderBy('ticketId', { messageId: null });
const ofMessage = loaderBy('messageId');
const ofMail = loaderBy('incomingMailId');

builder.objectField(typeOf(builder, tickets), 'attachments', (t) =>
  t.field({
    description:
      "The files that are on the ticket itself. `Query.attachments` also finds its messages' files.",
    type: [type],
    resolve: (ticket, _, context) => ofTicket(context, ticket.id),
  }),
);
builder.objectField(typeOf(builder, messages), 'attachments', (t) =>
  t.field({ type: [type], resolve: (message, _, context) => ofMessage(context, message.id) }),
);
builder.objectField(typeOf(builder, incomingMails), 'attachments', (t) =>
  t.field({
    description: 'Still listed here after they have gone to a ticket.',
    type: [type],
    resolve: (mail, _, context) => ofMail(context, mail.id),
  }),
);

async function lockOwnAttachment(tx: Transaction, attachmentId: string): Promise<Attachment> {
  const attachment = await attachments.lock(tx, attachmentId);
  if (attachment.uploadedById === tx.caller.userId || can(tx.caller, 'support:manage')) return attachment;
  throw forbidden('Only its uploader or an admin can change or delete an attachment.');
}

mutation(builder, 'updateAttachment', {
  description: 'Renames or describes an attachment that you uploaded. Admins can change any.',
  permission: 'support:write',
  type,
  args: {
    id,
    input: updateInput('UpdateAttachmentInput', {
      filename: line(255).overwrite(safeFilename),
      description: blankable(text(1000)),
    }),
  },
  resolve: async (tx, args) => attachments.update(tx, await lockOwnAttachment(tx, args.id), args.input),
});

mutation(builder, 'deleteAttachment', {
  description: 'Deletes an attachment that you uploaded, and returns its id. Admins can delete any.',
  permission: 'support:write',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => attachments.delete(tx, await lockOwnAttachment(tx, args.id)),
});
