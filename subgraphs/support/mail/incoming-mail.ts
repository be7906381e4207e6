import { Entity } from '../../../platform/entities/entity.ts';

export const incomingMails = new Entity({
  model: 'IncomingMail',
  table: 'support.incoming_mails',
  permission: 'support:read',
  label: (mail) => mail.subject,
  search: ['subject', 'senderAddress', 'senderName', 'body'],
});
