import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY, MINUTE } from '../../../platform/clock.ts';
import { businessTimeBetween, hoursOf } from '../service-levels/business-time.ts';
import { estimateWait, usualWait } from './estimate.ts';

const shifts = [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime: '09:00', endTime: '17:00' }));
const hours = hoursOf({ timeZone: 'Europe/Brussels', shifts, holidays: [] });

it('takes the median of three answers or more, and lets only a backlog raise it', () => {
  expect(usualWait({ answeredAfter: [5, 9], stillWaitingFor: [100] })).toBeNull();
  expect(usualWait({ answeredAfter: [900, 5, 9], stillWaitingFor: [1, 1, 1] })).toBe(9);
  expect(usualWait({ answeredAfter: [5, 9, 12], stillWaitingFor: [60, 70, 80, 90] })).toBe(60);
});

it('leaves the usual business time before the answer, and is never shorter with nobody online', () => {
  const minutes = fc.integer({ min: 1, max: 1000 }).map((count) => count * MINUTE);
  const instant = fc.nat((365 * DAY) / MINUTE).map((count) => new Date(Date.UTC(2031, 0) + count * MINUTE));

  fc.assert(
    fc.property(instant, minutes, fc.option(minutes), (now, usual, target) => {
      const online = estimateWait({ now, hours, usual, target, hasAgentsOnline: true });
      const offline = estimateWait({ now, hours, usual, target, hasAgentsOnline: false });
      const answeredAt = new Date(now.getTime() + online.expectedWaitMinutes * MINUTE);

      expect(businessTimeBetween(hours, now, answeredAt)).toBe(usual);
      expect(offline.expectedWaitMinutes).toBeGreaterThanOrEqual(online.expectedWaitMinutes);
      expect(online.isOpen ? online.opensAt === null : online.opensAt < answeredAt).toBe(true);
    }),
    { seed: 7, numRuns: 60 },
  );
});
