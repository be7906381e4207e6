import type { BillingRunMode, BillingRunStatus } from '../../../platform/database/generated/client.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';

export const runMode = enumeration<BillingRunMode>(
  'BillingRunMode',
  'How far a billing run takes what is due.',
  {
    PROFORMAS: 'It makes drafts, to be checked and issued by hand.',
    INVOICES: 'It issues invoices.',
    MAILED_INVOICES: 'It issues invoices and mails them.',
  },
);

export const runStatus = enumeration<BillingRunStatus>('BillingRunStatus', 'Where a billing run stands.', {
  RUNNING: undefined,
  PAUSED: undefined,
  FINISHED: undefined,
});

export const runInput = input('BillingRunInput', 'What to bill.', {
  upTo: day.optional().describe('What is due on or before this day is billed. Today by default.'),
  mode: runMode.optional().describe('PROFORMAS by default.'),
  billingAccountId: id.optional().describe('Every account by default.'),
});
