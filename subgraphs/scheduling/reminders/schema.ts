import { z } from 'zod';
import type { ReminderStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey, instant, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { whose } from '../ownership.ts';
import { cancelReminder, createReminder, snoozeReminder, updateReminder } from './change-reminder.ts';
import { reminders, UPCOMING } from './reminder.ts';

const permission = 'scheduling:write';
const Ticket = foreignType(builder, 'Ticket', 'support:read');
const User = foreignType(builder, 'User');

const status = enumeration<ReminderStatus>('ReminderStatus', 'Where a reminder stands.', {
  PENDING: 'It waits for `remindAt`.',
  SNOOZED: 'It waits for `snoozedUntil`.',
  SENT: 'Its user got a notification and a mail.',
  CANCELLED: 'By its user, or because they were deactivated or the ticket was deleted.',
});

const type = declareEntity(builder, reminders, {
  description: 'A time at which a user wants to hear of a ticket again.',
  fields: (t) => ({
    ticket: t.field({
      description: 'Null once it is deleted.',
      type: Ticket,
      nullable: true,
      resolve: ({ ticketId }) => referenceTo(ticketId),
    }),
    user: t.field({ type: User, nullable: true, resolve: ({ userId }) => referenceTo(userId) }),
    note: t.exposeString('note', { nullable: true }),
    status: t.expose('status', { type: enumType(builder, status) }),
    remindAt: t.expose('remindAt', { type: 'DateTime' }),
    snoozedUntil: t.expose('snoozedUntil', { type: 'DateTime', nullable: true }),
    dueAt: t.expose('dueAt', { type: 'DateTime', description: '`snoozedUntil`, or else `remindAt`.' }),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, reminders, {
  filter: {
    ticketId: id,
    userId: id,
    status,
    isMine: z.boolean().describe('Set by the caller.'),
    isUpcoming: z.boolean().describe('True for those that are pending or snoozed.'),
  },
  where: ({ isMine, isUpcoming, ...equal }, context) => ({
    AND: [
      equal,
      { userId: whose(context, isMine) },
      isUpcoming === undefined ? {} : { status: isUpcoming ? { in: UPCOMING } : { notIn: UPCOMING } },
    ],
  }),
  sort: { DUE_AT: 'dueAt' },
  defaultSort: { field: 'DUE_AT', direction: 'ASC' },
}).addTo(Ticket, 'reminders', {
  description: "Everyone's reminders of this ticket, the earliest first.",
  nullable: true,
  where: (ticket) => ({ ticketId: ticket.id }),
});

const details = { remindAt: instant.describe('In the future.'), note: blankable(text(500)) };

mutation(builder, 'createReminder', {
  description: 'Reminds you of a ticket, with a notification and a mail.',
  permission,
  type,
  args: {
    input: input('CreateReminderInput', 'A reminder for the caller.', {
      ticketId: id,
      ...details,
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createReminder', entity: reminders, input }, () =>
      createReminder(tx, input),
    ),
});

mutation(builder, 'updateReminder', {
  description: 'Changes a reminder of your own. A new time makes it pending again.',
  permission,
  type,
  args: { id, input: updateInput('UpdateReminderInput', details) },
  resolve: (tx, args) => updateReminder(tx, args.id, args.input),
});

mutation(builder, 'snoozeReminder', {
  description: 'Puts a reminder of your own off, whether or not it has been sent.',
  permission,
  type,
  args: { id, until: instant.describe('In the future.') },
  resolve: (tx, args) => snoozeReminder(tx, args.id, args.until),
});

mutation(builder, 'cancelReminder', {
  description: 'Cancels a reminder of your own that has not been sent.',
  permission,
  type,
  args: { id },
  resolve: (tx, args) => cancelReminder(tx, args.id),
});
