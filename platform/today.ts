import type { Context } from './context.ts';
import { dateIn } from './dates.ts';
import { batched } from './loader.ts';

const loadTimeZone = batched(async ({ db }) => {
  const { timeZone } = await db.organization.findFirstOrThrow({ select: { timeZone: true } });
  return () => timeZone;
});

export const timeZoneOf = (context: Context): Promise<string> =>
  loadTimeZone(context, context.organizationId);

/** The date of an instant in the organisation's time zone. */
export async function dayOf(context: Context, instant: Date): Promise<Date> {
  return dateIn(await timeZoneOf(context), instant);
}

export const today = (context: Context): Promise<Date> => dayOf(context, context.clock.now());
