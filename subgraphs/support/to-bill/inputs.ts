import { z } from 'zod';
import { internalInput } from '../../../platform/input/define.ts';
import { date, id } from '../../../platform/input/fields.ts';

export const workScopeInput = internalInput('BillableWorkScopeInput', 'Which work to look for.', {
  customerIds: z.array(id).optional(),
  ticketId: id.optional(),
  contractId: id.optional(),
  from: date.optional(),
  upTo: date.optional(),
  limit: z.int().min(1).optional().describe('Of each kind.'),
});

export const billedWorkInput = internalInput(
  'BilledWorkInput',
  'Work that was held, and the line that bills it.',
  {
    kind: z.string(),
    id,
    lineId: id,
    startsOn: date,
    endsOn: date,
  },
);

export type WorkScope = z.output<typeof workScopeInput>;
export type BilledWork = z.output<typeof billedWorkInput>;
