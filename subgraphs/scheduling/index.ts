import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import './availability/schema.ts';
import { builder } from './builder.ts';
import './overview/schema.ts';
import './presence/schema.ts';
import { setDeactivatedUserOffline, setSilentUserOffline } from './presence/set-presence.ts';
import { deliverReminder, remindersFollowTicket } from './reminders/deliver-reminder.ts';
import './reminders/schema.ts';
import { addSampleData } from './sample-data.ts';
import { cancelWhenCustomerWrites, messagesFollowTicket } from './scheduled-messages/follow-ticket.ts';
import './scheduled-messages/schema.ts';
import { sendDueMessage } from './scheduled-messages/send-message.ts';
import './shifts/schema.ts';
import { personalData } from './personal-data.ts';

export const scheduling: Subgraph = {
  name: 'scheduling',
  schema: buildSubgraphSchema(builder),
  jobs: [deliverReminder, sendDueMessage, setSilentUserOffline],
  listeners: [
    remindersFollowTicket,
    messagesFollowTicket,
    cancelWhenCustomerWrites,
    setDeactivatedUserOffline,
  ],
  personalData,
  addSampleData,
};
