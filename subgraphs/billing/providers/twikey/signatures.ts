import { createHmac } from 'node:crypto';
import { unescape } from 'node:querystring';
import { SECOND } from '../../../../platform/clock.ts';
import { isSameSecret } from '../../../../platform/secrets.ts';

const CODE_LIFETIME = 30 * SECOND;

/** Unlike RFC 6238, it takes the offset from byte 19 of a digest that has 32. */
export function oneTimeCode(privateKey: string, salt: string, now: Date): string {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(now.getTime() / CODE_LIFETIME)));
  const key = Buffer.concat([Buffer.from(salt), Buffer.from(privateKey, 'hex')]);
  const digest = createHmac('sha256', key).update(counter).digest();
  const code = (digest.readUInt32BE(digest.readUInt8(19) & 0xf) & 0x7fffffff) % 10 ** 8;
  return String(code).padStart(8, '0');
}

const isSigned = (key: string, message: string, signature: string) =>
  isSameSecret(createHmac('sha256', key).update(message).digest('hex'), signature.toLowerCase());

/** Twikey's own clients disagree on whether `+` is decoded to a space, so both readings count. */
export function isSignedWebhook(apiKey: string, query: string, signature: string): boolean {
  return [query, query.replaceAll('+', ' ')].some((each) => isSigned(apiKey, unescape(each), signature));
}

export function isSignedExit(websiteKey: string, query: string): boolean {
  const given = new URLSearchParams(query);
  const parts = ['mandateNumber', 'status', 'token'].map((name) => given.get(name));
  return isSigned(websiteKey, parts.filter(Boolean).join('/'), given.get('s') ?? '');
}
