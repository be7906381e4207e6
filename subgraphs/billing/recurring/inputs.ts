import { z } from 'zod';
import type { BillingFrequency, BillingTiming } from '../../../platform/database/generated/client.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';
import { billableFields } from '../catalogue/billable.ts';
import { percentage } from '../money/inputs.ts';
import type { ChargeStatus } from './status.ts';

export const chargeDay = day.refine((value) => value.getUTCFullYear() < 2200, 'Give a date before 2200.');

export const frequency = enumeration<BillingFrequency>(
  'BillingFrequency',
  'How long a period of a recurring charge is.',
  {
    WEEKLY: undefined,
    MONTHLY: undefined,
    QUARTERLY: undefined,
    HALF_YEARLY: undefined,
    YEARLY: undefined,
  },
);

export const timing = enumeration<BillingTiming>('BillingTiming', 'When a period is billed.', {
  IN_ADVANCE: 'On its first day.',
  IN_ARREARS: 'On the day after its last.',
});

export const chargeStatus = enumeration<ChargeStatus>(
  'RecurringChargeStatus',
  'Whether a recurring charge runs today.',
  {
    UPCOMING: undefined,
    ACTIVE: undefined,
    SUSPENDED: undefined,
    ENDED: undefined,
  },
);

const fields = {
  ...billableFields,
  discountPercent: percentage
    .nullable()
    .transform((value) => value ?? '0')
    .optional()
    .describe('From 0 to 100.'),
  frequency,
  timing: timing.optional().describe('In advance by default.'),
  startsOn: chargeDay.describe('The first day that is charged.'),
  billingDay: z
    .int()
    .min(1)
    .max(31)
    .nullish()
    .describe(
      "The day of the month on which periods begin, or of the week with Monday as 1. The start's by default.",
    ),
  endsOn: blankable(chargeDay).describe('The last day that is charged.'),
};

export const createChargeInput = input(
  'CreateRecurringChargeInput',
  'A new recurring charge. Name a catalogue item, or give a description and a price for one period.',
  { billingAccountId: id, ...fields, idempotencyKey },
);
export const updateChargeInput = updateInput('UpdateRecurringChargeInput', fields);

export type NewCharge = z.output<typeof createChargeInput>;
export type ChargeChanges = z.output<typeof updateChargeInput>;
