import fc from 'fast-check';
import { expect, it } from 'vitest';
import { presetsFrom } from './time-presets.ts';

it('offers only future times, and the first Monday morning after today', () => {
  const instants = fc.date({ min: new Date('2020'), max: new Date('2040'), noInvalidDate: true });
  fc.assert(
    fc.property(instants, (now) => {
      const presets = presetsFrom(now);
      const monday = new Date(presets.monday);

      expect(Object.values(presets).filter((at) => new Date(at) <= now)).toEqual([]);
      expect([monday.getDay(), monday.getHours()]).toEqual([1, 9]);
      expect(presets.tomorrow <= presets.monday && presets.monday <= presets.inAWeek).toBe(true);
    }),
    { seed: 1 },
  );
});
