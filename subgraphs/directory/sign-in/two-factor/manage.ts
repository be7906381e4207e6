import { renderSVG } from 'uqr';
import { userIdOf } from '../../../../platform/access/caller.ts';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { User } from '../../../../platform/database/generated/client.ts';
import { currentOrganization } from '../../../../platform/directory.ts';
import { conflict, forbidden, invalidField, notFound } from '../../../../platform/errors.ts';
import { encrypt } from '../../../../platform/secrets.ts';
import { changeUser } from '../../users/change-user.ts';
import { users } from '../../users/user.ts';
import { confirmPassword } from '../check-password.ts';
import { endSessions } from '../sessions.ts';
import { SignedStep } from '../signed-step.ts';
import { checkSecondFactor, wrongCode } from './check-code.ts';
import { enrolmentUri, hashRecoveryCode, newRecoveryCodes, newSecret, stepOf } from './codes.ts';

const OFF = { hasTwoFactor: false, twoFactorSecret: null, twoFactorStep: null, recoveryCodes: [] };
const NO_KEYS = 'Sign in to manage two-factor sign-in: an API key cannot.';

/** Nothing is stored until a first code shows that the app has the secret. */
const enrolments = new SignedStep<{ sessionId: string; secret: string }>('two-factor enrolment');

interface Proof {
  password?: string | null;
  code?: string | null;
}

interface RecoveryCodes {
  recoveryCodes: string[];
}

function sessionIdOf({ caller: { credential } }: Context): string {
  if (credential?.kind !== 'session') throw forbidden(NO_KEYS);
  return credential.id;
}

function signedInUser(context: Context): Promise<User> {
  sessionIdOf(context);
  return users.require(context, userIdOf(context.caller));
}

function expecting(hasTwoFactor: boolean, user: User): User {
  if (user.hasTwoFactor === hasTwoFactor) return user;
  throw conflict(hasTwoFactor ? 'Two-factor sign-in is not on.' : 'Two-factor sign-in is already on.');
}

export async function twoFactorStatus(
  context: Context,
): Promise<{ isOn: boolean; recoveryCodesLeft: number }> {
  const user = await signedInUser(context);
  return { isOn: user.hasTwoFactor, recoveryCodesLeft: user.recoveryCodes.length };
}

export async function beginEnrolment(
  context: Context,
  password: string,
  ip: string,
): Promise<{ enrolment: string; secret: string; uri: string; qrCode: string }> {
  const user = expecting(false, await signedInUser(context));
  await confirmPassword(context.services, user, { password, path: 'password', ip });

  const secret = newSecret();
  const uri = enrolmentUri(secret, (await currentOrganization(context)).slug, user.email);
  return {
    enrolment: enrolments.write(context, { sessionId: sessionIdOf(context), secret }),
    secret,
    uri,
    qrCode: `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4 }))}`,
  };
}

async function withNewRecoveryCodes(
  tx: Transaction,
  user: User,
  changes: Partial<User>,
  action: string,
): Promise<RecoveryCodes> {
  const recoveryCodes = newRecoveryCodes();
  const hashes = recoveryCodes.map((code) => hashRecoveryCode(user.id, code));
  await users.update(tx, user, { ...changes, recoveryCodes: hashes }, action);
  return { recoveryCodes };
}

export function turnOn(context: Context, given: { enrolment: string; code: string }): Promise<RecoveryCodes> {
  const sessionId = sessionIdOf(context);
  const enrolment = enrolments.read(context, given.enrolment);
  if (enrolment?.sessionId !== sessionId) throw invalidField('enrolment', 'This took too long. Start again.');
  const twoFactorStep = stepOf(enrolment.secret, given.code, context.clock.now());
  if (twoFactorStep === null) throw wrongCode();

  return context.transaction(async (tx) => {
    const user = expecting(false, await users.lock(tx, userIdOf(tx.caller)));
    await endSessions(tx, { userId: user.id, id: { not: sessionId } });
    const twoFactorSecret = encrypt(tx.services.settings.secretKey, enrolment.secret);
    const changes = { hasTwoFactor: true, twoFactorSecret, twoFactorStep };
    return withNewRecoveryCodes(tx, user, changes, 'twoFactorTurnedOn');
  });
}

/** A session alone is not enough: it may be a screen that someone walked away from. */
async function afterProof<Result>(
  context: Context,
  { password, code }: Proof,
  ip: string,
  change: (tx: Transaction, user: User) => Promise<Result>,
): Promise<Result> {
  const user = expecting(true, await signedInUser(context));
  if (password) await confirmPassword(context.services, user, { password, path: 'password', ip });
  else if (code) await checkSecondFactor(context, user, code, ip);
  else throw invalidField('password', 'Give your password or a code.');
  return context.transaction(async (tx) => change(tx, expecting(true, await users.lock(tx, user.id))));
}

export function renewRecoveryCodes(context: Context, proof: Proof, ip: string): Promise<RecoveryCodes> {
  return afterProof(context, proof, ip, (tx, user) =>
    withNewRecoveryCodes(tx, user, {}, 'recoveryCodesRenewed'),
  );
}

export async function turnOff(context: Context, proof: Proof, ip: string): Promise<void> {
  await afterProof(context, proof, ip, (tx, user) => users.update(tx, user, OFF, 'twoFactorTurnedOff'));
}

/** For someone who is locked out. Their sessions end, as one may be on the device that they lost. */
export async function resetTwoFactor(tx: Transaction, id: string): Promise<User> {
  const user = await users.require(tx, id);
  if (tx.caller.credential?.kind === 'apiKey') throw forbidden(NO_KEYS);
  if (id === tx.caller.userId) throw forbidden('Turn your own two-factor sign-in off in your profile.');
  expecting(true, user);

  const after = await changeUser(tx, id, OFF, 'twoFactorReset');
  await endSessions(tx, { userId: id });
  return after;
}

export async function resetTwoFactorOf(context: Context, email: string): Promise<void> {
  const user = await context.db.user.findFirst({ where: { email: email.trim().toLowerCase() } });
  if (!user) throw notFound('No user has this address.', 'email');
  await context.transaction((tx) => resetTwoFactor(tx, user.id));
}
