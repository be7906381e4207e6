import { z } from 'zod';
import { systemCaller } from '../../../../platform/access/caller.ts';
import { actingAs, type Context, type Transaction } from '../../../../platform/context.ts';
import type { User } from '../../../../platform/database/generated/client.ts';
import { invalidField, type ApiError } from '../../../../platform/errors.ts';
import { blankable } from '../../../../platform/input/fields.ts';
import { decrypt } from '../../../../platform/secrets.ts';
import { users } from '../../users/user.ts';
import { failures, throttled } from '../check-password.ts';
import { hashRecoveryCode, isAppCode, stepOf } from './codes.ts';

// Six digits are soon guessed from many addresses. Only who has passed the first factor can use this up.
const WRONG_CODES = failures('wrong codes', 10);

export const givenCode = blankable(z.string().max(100));

export const wrongCode = (): ApiError => invalidField('code', 'This code is wrong or has expired.');

function secretOf({ services }: Context, user: User): string {
  try {
    return decrypt(services.settings.secretKey, user.twoFactorSecret ?? '');
  } catch {
    throw invalidField(
      'code',
      "Your app's codes cannot be checked, as SECRET_KEY has changed. Use a recovery code.",
    );
  }
}

/** The row is locked, so of two requests with one code the second finds it spent. */
async function spendCode(tx: Transaction, userId: string, code: string): Promise<void> {
  const user = await users.lock(tx, userId);
  if (!user.hasTwoFactor) throw wrongCode();

  if (isAppCode(code)) {
    const step = stepOf(secretOf(tx, user), code, tx.clock.now());
    if (step === null) throw wrongCode();
    if (step <= (user.twoFactorStep ?? 0))
      throw invalidField('code', 'This code was already used. Wait for the next one.');
    await tx.db.user.updateMany({ where: { id: userId }, data: { twoFactorStep: step } });
    return;
  }

  const hash = hashRecoveryCode(userId, code);
  if (!user.recoveryCodes.includes(hash)) throw wrongCode();
  const recoveryCodes = user.recoveryCodes.filter((other) => other !== hash);
  await users.update(tx, user, { recoveryCodes }, 'recoveryCodeUsed');
}

/** Lets a user without two-factor pass. Of any other it takes one code, from their app or their recovery codes. */
export async function checkSecondFactor(
  context: Context,
  user: User,
  code: string | null | undefined,
  ip: string,
): Promise<void> {
  if (!user.hasTwoFactor) return;
  if (!code) throw invalidField('code', 'Give the code from your authenticator app, or a recovery code.');

  const { services } = context;
  await throttled(services, user.email, ip, async () => {
    await services.rateLimiter.consume(WRONG_CODES, user.id);
    await actingAs(context, systemCaller(user.organizationId, user.id)).transaction((tx) =>
      spendCode(tx, user.id, code),
    );
    await services.rateLimiter.refund(WRONG_CODES, user.id);
  });
}
