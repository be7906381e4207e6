import type { User } from '../../../platform/database/generated/client.ts';
import { invalidField, unauthenticated } from '../../../platform/errors.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { Services } from '../../../platform/services.ts';
import { isPassword } from './passwords.ts';

export const failures = (name: string, count: number): RateLimit => ({
  name,
  count,
  perSeconds: 15 * 60,
  isAlwaysOn: true,
});

// The tightest limit includes the network address, so that a stranger cannot easily lock a user out.
const PER_ACCOUNT_AND_ADDRESS = failures('failed sign-ins', 10);
const PER_ADDRESS = failures('failed sign-ins from one address', 100);
const PER_ACCOUNT = failures('failed sign-ins to one account', 100);

/** Runs a check of a password or a code that counts against the sign-in limits unless it succeeds. */
export async function throttled<Result>(
  { rateLimiter }: Services,
  email: string,
  ip: string,
  check: () => Promise<Result>,
): Promise<Result> {
  const counters = [
    [PER_ACCOUNT_AND_ADDRESS, `${email} ${ip}`],
    [PER_ADDRESS, ip],
    [PER_ACCOUNT, email],
  ] as const;
  for (const [limit, key] of counters) await rateLimiter.consume(limit, key);
  const result = await check();
  for (const [limit, key] of counters) await rateLimiter.refund(limit, key);
  return result;
}

/** Asks someone who is signed in for their password again. `path` names the input that it came from. */
export async function confirmPassword(
  services: Services,
  user: User,
  { password, path, ip }: { password: string; path: string; ip: string },
): Promise<void> {
  if (!user.passwordHash)
    throw invalidField(
      path,
      'You have no password yet. Choose one with “Forgot your password?” on the sign-in page.',
    );
  await throttled(services, user.email, ip, async () => {
    if (!(await isPassword(password, user.passwordHash)))
      throw invalidField(path, 'This is not your password.');
  });
}

/** One address may have a user in several organisations. The password, or else the slug, picks one. */
export async function userWithPassword(
  { database }: Services,
  given: { email: string; password: string; organization?: string | null },
): Promise<User> {
  const candidates = await database.unscoped.user.findMany({
    where: { email: given.email, isActive: true, organization: { slug: given.organization?.toLowerCase() } },
    include: { organization: { select: { slug: true } } },
  });
  if (candidates.length === 0) await isPassword(given.password, null);

  const matches = [];
  for (const user of candidates) if (await isPassword(given.password, user.passwordHash)) matches.push(user);

  const [user, another] = matches;
  if (!user) throw unauthenticated('The mail address or the password is wrong.');
  if (another) {
    throw invalidField(
      'organization',
      `Name one of your organisations: ${matches.map(({ organization }) => organization.slug).join(', ')}.`,
    );
  }
  return user;
}
