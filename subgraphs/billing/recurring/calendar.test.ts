import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { countDays, dueStretches, periodOf, unusedDays } from './calendar.ts';

const on = (text) => new Date(text);
const planOf = (startsOn, values = {}) => ({
  frequency: 'MONTHLY',
  timing: 'IN_ADVANCE',
  billingDay: null,
  endsOn: null,
  suspensions: [],
  startsOn: on(startsOn),
  ...values,
});
const due = (plan, upTo) =>
  dueStretches(plan, [], on(upTo)).map(
    (each) => `${isoDate(each.startsOn)} ${countDays(each)}/${each.periodDays}`,
  );

it.each([
  [
    'monthly from the 31st',
    planOf('2027-01-31'),
    '2027-04-30',
    ['2027-01-31 28/28', '2027-02-28 31/31', '2027-03-31 30/30', '2027-04-30 31/31'],
  ],
  [
    'yearly from a leap day',
    planOf('2028-02-29', { frequency: 'YEARLY' }),
    '2032-02-29',
    [
      '2028-02-29 365/365',
      '2029-02-28 365/365',
      '2030-02-28 365/365',
      '2031-02-28 366/366',
      '2032-02-29 365/365',
    ],
  ],
  [
    'quarterly on the 1st, from the 15th',
    planOf('2027-03-15', { frequency: 'QUARTERLY', billingDay: 1 }),
    '2027-07-01',
    ['2027-03-15 17/90', '2027-04-01 91/91', '2027-07-01 92/92'],
  ],
  [
    'weekly on Sunday, from a Friday',
    planOf('2027-01-01', { frequency: 'WEEKLY', billingDay: 7 }),
    '2027-01-03',
    ['2027-01-01 2/7', '2027-01-03 7/7'],
  ],
  [
    'on the 31st, from the end of February',
    planOf('2027-02-28', { billingDay: 31 }),
    '2027-02-28',
    ['2027-02-28 31/31'],
  ],
  ['nothing in arrears on the last day', planOf('2027-01-01', { timing: 'IN_ARREARS' }), '2027-01-31', []],
  [
    'in arrears the day after an early end',
    planOf('2027-01-01', { timing: 'IN_ARREARS', endsOn: on('2027-01-10') }),
    '2027-01-11',
    ['2027-01-01 10/31'],
  ],
])('bills %s', (_, plan, upTo, expected) => {
  expect(due(plan, upTo)).toEqual(expected);
});

const dayNumber = (number) => addDays(on('2027-01-01'), number);
const daysOf = ({ startsOn, endsOn }) =>
  Array.from({ length: countDays({ startsOn, endsOn }) }, (_, index) => isoDate(addDays(startsOn, index)));
const cycles = fc
  .record({
    frequency: fc.constantFrom('WEEKLY', 'MONTHLY', 'QUARTERLY', 'HALF_YEARLY', 'YEARLY'),
    timing: fc.constantFrom('IN_ADVANCE', 'IN_ARREARS'),
    billingDay: fc.option(fc.integer({ min: 1, max: 31 })),
  })
  .map((cycle) =>
    cycle.frequency === 'WEEKLY' && cycle.billingDay
      ? { ...cycle, billingDay: (cycle.billingDay % 7) + 1 }
      : cycle,
  );
const spans = fc
  .tuple(fc.nat(500), fc.nat(400))
  .map(([start, length]) => ({ startsOn: dayNumber(start), endsOn: dayNumber(start + length) }));
const runsOn = (suspensions) => (day) =>
  !suspensions.some(({ startsOn, endsOn }) => startsOn <= on(day) && on(day) <= endsOn);

it('bills each running day once, whenever runs happen, schedules change or lines are removed', () => {
  const steps = fc.array(fc.record({ cycle: cycles, upTo: fc.nat(1000), removed: fc.option(fc.nat(20)) }), {
    maxLength: 6,
  });

  fc.assert(
    fc.property(
      spans,
      fc.array(spans, { maxLength: 2 }),
      steps,
      cycles,
      (term, suspensions, history, last) => {
        const billed = [];
        for (const { cycle, upTo, removed } of [...history, { cycle: last, upTo: 1000, removed: null }]) {
          billed.push(...dueStretches({ ...cycle, ...term, suspensions }, billed, dayNumber(upTo)));
          if (removed !== null) billed.splice(removed, 1);
        }

        expect(billed.flatMap(daysOf).sort()).toEqual(daysOf(term).filter(runsOn(suspensions)));
        expect(billed.filter((each) => countDays(each) > each.periodDays)).toEqual([]);
      },
    ),
    { seed: 31, numRuns: 150 },
  );
});

it('puts every day in one period, which the next one follows', () => {
  fc.assert(
    fc.property(cycles, fc.nat(1500), fc.nat(3000), (values, start, later) => {
      const [cycle, day] = [{ ...values, startsOn: dayNumber(start) }, dayNumber(start + later)];
      const period = periodOf(cycle, day);

      expect(period.startsOn <= day && day <= period.endsOn).toBe(true);
      expect(periodOf(cycle, period.endsOn)).toEqual(period);
      expect(periodOf(cycle, addDays(period.endsOn, 1)).startsOn).toEqual(addDays(period.endsOn, 1));
    }),
    { seed: 28, numRuns: 500 },
  );
});

it('counts the billed days on which a charge no longer runs', () => {
  fc.assert(
    fc.property(spans, fc.array(spans, { maxLength: 2 }), spans, (term, suspensions, billed) => {
      const running = new Set(daysOf(term).filter(runsOn(suspensions)));
      expect(unusedDays({ ...term, suspensions }, billed)).toBe(
        daysOf(billed).filter((day) => !running.has(day)).length,
      );
    }),
    { seed: 30, numRuns: 100 },
  );
});
