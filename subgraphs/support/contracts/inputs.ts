import { z } from 'zod';
import { exact } from '../../../platform/decimal.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, date, decimal, email, id, idempotencyKey, line } from '../../../platform/input/fields.ts';

/** `1.50` becomes `1.5`, as a column gives it back, so that saving the same value is no change. */
const signedPoints = decimal({ digits: 9, decimals: 6 }).transform((value) => exact(value).toFixed());
const points = signedPoints.refine((value) => exact(value).gte(0), 'This cannot be negative.');

export const alertAddresses = z
  .array(email)
  .max(20)
  .nullable()
  .transform((given) => [...new Set(given)]);

const fields = {
  name: line(200).optional().describe("By default, the type's name or “Support contract”."),
  typeId: id.nullish(),
  initialPoints: points.describe('Changing it later books the difference as an adjustment.'),
  signedOn: date.nullish(),
  startsOn: date.nullish().describe('The first day that it covers.'),
  endsOn: date.nullish().describe('The last day that it covers.'),
  alertPoints: points.nullish().describe('An alert goes out once the balance is this or less.'),
  alertAddresses: alertAddresses.optional().describe('Who gets that alert, besides those in the settings.'),
  renewalPoints: signedPoints
    .refine((value) => exact(value).gt(0), 'This must be more than 0.')
    .nullish()
    .describe('Added when work uses up the balance, and at each new term.'),
  renewalMonths: z.int().min(1).max(120).nullish().describe('Extends the term by this much after `endsOn`.'),
};

export const createContractInput = input('CreateSupportContractInput', 'A new prepaid contract.', {
  customerId: id,
  ...fields,
  idempotencyKey,
});

export const updateContractInput = updateInput('UpdateSupportContractInput', fields);

export const topUpInput = input('TopUpSupportContractInput', 'Points to add to a contract by hand.', {
  contractId: id,
  points: signedPoints
    .refine((value) => !exact(value).isZero(), 'This cannot be 0.')
    .describe('A negative number takes points away, and is booked as an adjustment.'),
  note: blankable(line(500)),
  idempotencyKey,
});

export type NewContract = z.output<typeof createContractInput>;
export type ContractChanges = z.output<typeof updateContractInput>;
export type TopUp = z.output<typeof topUpInput>;
