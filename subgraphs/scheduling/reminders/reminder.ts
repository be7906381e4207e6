import type { Reminder, ReminderStatus } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const reminders = new Entity({
  model: 'Reminder',
  table: 'scheduling.reminders',
  permission: 'scheduling:read',
  label: ({ note }) => (note ? [...note].slice(0, 80).join('') : 'Reminder'),
  search: ['note'],
});

export const UPCOMING: ReminderStatus[] = ['PENDING', 'SNOOZED'];

export const isUpcoming = ({ status }: Reminder): boolean => UPCOMING.includes(status);
