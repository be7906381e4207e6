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
