import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { daysOfNotice, nextStep } from './countdown.ts';

const days = fc.integer({ min: 1, max: 365 });
const policies = fc.record({
  isAutoClosureOn: fc.constant(true),
  autoClosureWaitDays: days,
  autoClosureIntervalDays: days,
  autoClosureWarningCount: fc.integer({ min: 1, max: 5 }),
});

it('gives every warning, and never closes before a warning said it would, however late each step runs', () => {
  fc.assert(
    fc.property(policies, fc.array(fc.nat(400 * DAY), { minLength: 5, maxLength: 5 }), (policy, delays) => {
      const ticket = {
        awaitingCustomerSince: new Date(0),
        awaitingReplySince: null,
        closureRequestedAt: null,
        closureWarnings: [],
      };
      const promised = [];
      let step = nextStep(ticket, policy);
      for (; step.action === 'warn'; step = nextStep(ticket, policy)) {
        const at = step.dueAt.getTime() + delays[promised.length];
        promised.push(at + daysOfNotice(ticket, policy) * DAY);
        ticket.closureWarnings.push(new Date(at));
      }
      expect(promised).toHaveLength(policy.autoClosureWarningCount);
      expect(step.dueAt.getTime()).toBe(Math.max(...promised));
    }),
    { seed: 1 },
  );
});
