import type { SmsStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { messages } from '../messages/message.ts';
import { deliveriesOf, smsDeliveries } from './delivery.ts';
import { retrySms } from './send-sms.ts';

const status = enumeration<SmsStatus>('SmsStatus', 'How far an SMS has come.', {
  WAITING: 'Queued, or waiting for another attempt.',
  SENDING: 'Being handed to the provider.',
  SENT: 'The provider took it.',
  DELIVERED: 'The provider says that it reached the phone.',
  FAILED: 'It was refused, or could not be delivered.',
  UNKNOWN: 'The provider may or may not have taken it. It is not sent again unless someone asks.',
  WITHHELD: 'It is for a sample contact, and is never sent.',
});

const type = declareEntity(builder, smsDeliveries, {
  description: 'An SMS on its way to one phone.',
  fields: (t) => ({
    phone: t.exposeString('phone', { description: 'In E.164.' }),
    text: t.exposeString('text', { description: 'Exactly what is sent.' }),
    status: t.expose('status', { type: enumType(builder, status) }),
    lastError: t.exposeString('lastError', { nullable: true }),
    providerId: t.exposeString('providerId', {
      nullable: true,
      description: "Its id in the provider's own log.",
    }),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true }),
  }),
});

builder.objectField(typeOf(builder, messages), 'smsDeliveries', (t) =>
  t.field({
    description: 'For an SMS by staff, its state for each phone.',
    type: [type],
    resolve: (message, _, context) => (message.kind === 'SMS' ? deliveriesOf(context, message.id) : []),
  }),
);

query(builder, 'canSendSms', {
  description: 'Whether the operator has set up an SMS provider.',
  permission: 'support:read',
  type: 'Boolean',
  resolve: ({ services }) => services.settings.sms !== undefined,
});

mutation(builder, 'retrySmsDelivery', {
  description: 'Sends an SMS again that is `FAILED` or `UNKNOWN`. An unknown one may so arrive twice.',
  permission: 'support:write',
  type,
  args: { id },
  resolve: (tx, args) => retrySms(tx, args.id),
});
