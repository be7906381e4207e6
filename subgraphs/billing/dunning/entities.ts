import type { DunningEvent } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const dunningSteps = new Entity({
  model: 'DunningStep',
  table: 'billing.dunning_steps',
  permission: 'billing:read',
  label: ({ daysAfterDue, action }) => `Day ${daysAfterDue}: ${action}`,
});

export const dunningEvents = new Entity({
  model: 'DunningEvent',
  table: 'billing.dunning_events',
  permission: 'billing:read',
  label: ({ daysAfterDue, action }) => `Day ${daysAfterDue}: ${action}`,
});

export const dunningPauses = new Entity({
  model: 'DunningPause',
  table: 'billing.dunning_pauses',
  permission: 'billing:read',
  label: ({ reason }) => reason ?? 'Dunning paused',
});

/** What a step did, and what it made. It throws an `ApiError` that says why, if it cannot be done. */
export type StepResult = Pick<DunningEvent, 'note'> &
  Partial<Pick<DunningEvent, 'outcome' | 'outgoingMailId' | 'ticketId' | 'feeInvoiceId'>>;
