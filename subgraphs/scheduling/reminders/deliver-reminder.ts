import type { Transaction } from '../../../platform/context.ts';
import type { Reminder } from '../../../platform/database/generated/client.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { notify } from '../../../platform/notifications.ts';
import { UNTIL_IT_SUCCEEDS } from '../due-time.ts';
import { lockCurrentTicket, titleOf, type Ticket } from '../tickets.ts';
import { isUpcoming, reminders } from './reminder.ts';

export async function queueReminder(tx: Transaction, reminder: Reminder): Promise<Reminder> {
  const { id, dueAt } = reminder;
  await enqueue(tx, deliverReminder, { id }, { key: id, runAt: dueAt });
  return reminder;
}

async function tell(
  tx: Transaction,
  { userId, note }: Reminder,
  ticket: Ticket,
  email: string,
): Promise<void> {
  const title = titleOf(ticket);
  const link = `${tx.services.settings.publicUrl}/admin/#/tickets/${ticket.id}/show`;
  await notify(tx, {
    userId,
    kind: 'REMINDER_DUE',
    title: note ? `${title}: ${note}` : title,
    entityType: 'Ticket',
    entityId: ticket.id,
  });
  await sendMail(tx, {
    recipients: [email],
    subject: `Reminder: ${title}`,
    text: [`You asked to be reminded of ticket ${title}.`, note, link].filter(Boolean).join('\n\n'),
    isAutomatic: true,
  });
}

async function deliver(tx: Transaction, reminder: Reminder): Promise<void> {
  const ticket = await lockCurrentTicket(tx, reminder.ticketId);
  const user = await tx.db.user.findFirst({ where: { id: reminder.userId, isActive: true } });
  const ticketId = ticket?.id ?? null;
  if (!ticket || !user) {
    await reminders.update(tx, reminder, { ticketId, status: 'CANCELLED' }, 'cancelled');
    return;
  }
  await reminders.update(tx, reminder, { ticketId, status: 'SENT', sentAt: tx.clock.now() }, 'sent');
  await tell(tx, reminder, ticket, user.email);
}

export const deliverReminder: Job<{ id: string }> = {
  name: 'scheduling.deliverReminder',
  maxAttempts: UNTIL_IT_SUCCEEDS,
  run: (context, { id }) =>
    context.transaction(async (tx) => {
      const reminder = await reminders.lockIfPresent(tx, id);
      if (!reminder || !isUpcoming(reminder)) return;
      await (reminder.dueAt > tx.clock.now() ? queueReminder(tx, reminder) : deliver(tx, reminder));
    }),
};

async function followTicket(tx: Transaction, id: string): Promise<void> {
  const reminder = await reminders.lock(tx, id);
  const ticketId = (await lockCurrentTicket(tx, reminder.ticketId))?.id ?? null;
  if (!ticketId && isUpcoming(reminder))
    await reminders.update(tx, reminder, { ticketId, status: 'CANCELLED' }, 'cancelled');
  else await reminders.update(tx, reminder, { ticketId });
}

export const remindersFollowTicket: Listener = {
  name: 'scheduling.remindersFollowTicket',
  entity: 'Ticket',
  actions: ['merged', 'deleted'],
  async run(context, { id: ticketId }) {
    for (const { id } of await context.db.reminder.findMany({ where: { ticketId }, select: { id: true } }))
      await context.transaction((tx) => followTicket(tx, id));
  },
};
