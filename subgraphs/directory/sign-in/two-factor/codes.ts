import { randomInt } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { sha256 } from '../../../../platform/secrets.ts';

const RECOVERY_CODES = 10;
/** No 0, 1, i or o, which are misread on paper. Sixteen of these are 80 bits, so a plain digest is safe. */
const ALPHABET = '23456789abcdefghjklmnpqrstuvwxyz';

/** As typed or pasted, a code may have spaces, dashes and capitals. */
const bare = (code: string) =>
  code
    .normalize('NFKC')
    .replace(/[\s\p{Pd}]/gu, '')
    .toLowerCase();

export const newSecret = (): string => new Secret({ size: 20 }).base32;

/** What an authenticator app reads. A colon would end the issuer's name there. */
export function enrolmentUri(secret: string, issuer: string, email: string): string {
  return new TOTP({ secret, issuer: issuer.replaceAll(':', ''), label: email }).toString();
}

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(bare(code));

/** The 30-second step that the code is of, if that is the current one or next to it. */
export function stepOf(secret: string, code: string, now: Date): number | null {
  if (!isAppCode(code)) return null;
  const [totp, timestamp] = [new TOTP({ secret }), now.getTime()];
  const delta = totp.validate({ token: bare(code), timestamp, window: 1 });
  return delta === null ? null : totp.counter({ timestamp }) + delta;
}

export function newRecoveryCodes(): string[] {
  const group = () => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: RECOVERY_CODES }, () => Array.from({ length: 4 }, group).join('-'));
}

export const hashRecoveryCode = (userId: string, code: string): string => sha256(`${userId}:${bare(code)}`);
