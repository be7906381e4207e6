import type { Context } from './context.ts';
import { dateIn } from './dates.ts';
import { currentOrganization } from './directory.ts';

export const timeZoneOf = async (context: Context): Promise<string> =>
  (await currentOrganization(context)).timeZone;

/** The date of an instant in the organisation's time zone. */
export async function dayOf(context: Context, instant: Date): Promise<Date> {
  return dateIn(await timeZoneOf(context), instant);
}

export const today = (context: Context): Promise<Date> => dayOf(context, context.clock.now());
