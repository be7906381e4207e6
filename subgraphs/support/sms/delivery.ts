import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';

export const NO_SMS_PROVIDER =
  'No SMS provider is set up. The operator must set SMS_ACCOUNT_SID, SMS_AUTH_TOKEN and SMS_FROM.';

export const smsDeliveries = new Entity({
  model: 'SmsDelivery',
  table: 'support.sms_deliveries',
  permission: 'support:read',
  label: ({ phone }) => phone,
  visibleTo: () => ({ message: { deletedAt: null } }),
  isAudited: false,
});

export const deliveriesOf = loadMany(
  ({ db }, ids) => db.smsDelivery.findMany({ where: { messageId: { in: ids } }, orderBy: { id: 'asc' } }),
  (delivery) => delivery.messageId,
);
