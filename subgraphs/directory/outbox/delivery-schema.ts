import type { Context } from '../../../platform/context.ts';
import type {
  DeliveryEvent,
  DeliveryEventKind,
  DeliveryEventSource,
  OutgoingMail,
} from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { loadMany } from '../../../platform/loader.ts';
import {
  deliveriesOf,
  overallState,
  type DeliveryState,
  type RecipientDelivery,
} from '../../../platform/mail/delivery-state.ts';
import { outgoingMails } from '../../../platform/mail/outgoing-mail.ts';
import { builder } from '../builder.ts';

const { permission } = outgoingMails;

const SETBACKS = {
  DELAYED: 'Turned away for now. The server that holds it keeps trying.',
  FAILED: 'Not delivered, for a reason that does not suppress the address.',
  BOUNCED: 'Not delivered, because the address takes no mail. This suppresses it.',
  COMPLAINED: 'Reported as spam. This suppresses the address.',
  SUPPRESSED: 'Not sent, because the address was suppressed.',
};

const state = enumeration<DeliveryState>('DeliveryState', 'What is known of whether a mail arrived.', {
  WAITING: 'Still in the outbox.',
  WITHHELD: 'Addressed to sample data, and never sent.',
  SENT: 'Taken by the mail server, with no news since.',
  DELIVERED: "Taken by the recipient's server.",
  ...SETBACKS,
});

const kind = enumeration<DeliveryEventKind>('DeliveryEventKind', 'What happened to a mail.', {
  DELIVERED: "Taken by the recipient's server.",
  OPENED: undefined,
  CLICKED: 'A link in it was followed.',
  ...SETBACKS,
});

const source = enumeration<DeliveryEventSource>('DeliveryEventSource', 'Who reported an event.', {
  OUTBOX: 'Ledgerdesk itself, as it sent the mail.',
  MAILGUN: 'A signed webhook.',
  API: 'A caller of `/mail-report`.',
  MAIL: 'A bounce or a complaint that came in as mail.',
});

const event = builder.objectRef<DeliveryEvent>('DeliveryEvent').implement({
  description: 'Something that happened to a mail for one recipient.',
  permission,
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    source: t.expose('source', { type: enumType(builder, source) }),
    reason: t.exposeString('reason', { nullable: true }),
    occurredAt: t.expose('occurredAt', { type: 'DateTime' }),
  }),
});

const delivery = builder.objectRef<RecipientDelivery>('RecipientDelivery').implement({
  description: 'How a mail fared for one recipient.',
  permission,
  fields: (t) => ({
    address: t.exposeString('address'),
    state: t.expose('state', { type: enumType(builder, state) }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why it has not arrived, if known.' }),
    events: t.expose('events', { type: [event], description: 'Oldest first.' }),
  }),
});

const eventsOf = loadMany(
  ({ db }, ids) =>
    db.deliveryEvent.findMany({ where: { outgoingMailId: { in: ids } }, orderBy: { id: 'asc' } }),
  ({ outgoingMailId }) => outgoingMailId,
);

const loadDeliveries = async (context: Context, mail: OutgoingMail) =>
  deliveriesOf(mail, await eventsOf(context, mail.id));

builder.objectFields(typeOf(builder, outgoingMails), (t) => ({
  deliveries: t.field({
    description: 'One for each address in To and Cc.',
    type: [delivery],
    resolve: (mail, _, context) => loadDeliveries(context, mail),
  }),
  deliveryState: t.field({
    description: 'The worst state that any of its recipients is in.',
    type: enumType(builder, state),
    resolve: async (mail, _, context) => overallState(mail, await loadDeliveries(context, mail)),
  }),
}));
