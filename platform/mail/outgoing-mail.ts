import { Entity } from '../entities/entity.ts';

export const outgoingMails = new Entity({
  model: 'OutgoingMail',
  table: 'platform.outgoing_mails',
  permission: 'directory:read',
  label: (mail) => mail.subject,
  search: ['subject', 'recipients'],
  isAudited: false,
});
