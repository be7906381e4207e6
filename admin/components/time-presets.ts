const HOUR = 3_600_000;
const MORNING = 9;

type Preset = 'inAnHour' | 'inFourHours' | 'tomorrow' | 'monday' | 'inAWeek';

/** Days are counted on the browser's calendar, so a morning is at nine across a clock change too. */
export function presetsFrom(now: Date): Record<Preset, string> {
  const later = (hours: number) => new Date(now.getTime() + hours * HOUR).toISOString();
  const morning = (days: number) =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() + days, MORNING).toISOString();
  return {
    inAnHour: later(1),
    inFourHours: later(4),
    tomorrow: morning(1),
    monday: morning((8 - now.getDay()) % 7 || 7),
    inAWeek: morning(7),
  };
}
