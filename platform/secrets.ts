import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** 256 random bits. They cannot be guessed, so a plain digest is enough to store them safely. */
export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function isSameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}

/** One key per purpose, so that nothing made for one can be used for another. */
export function deriveKey(secretKey: string, purpose: string): Buffer {
  return createHmac('sha256', secretKey).update(purpose).digest();
}

const signatureOf = (secretKey: string, purpose: string, text: string) =>
  createHmac('sha256', deriveKey(secretKey, `signature:${purpose}`))
    .update(text)
    .digest('base64url');

/** Appends a dot and a signature. The text stays readable, but cannot be changed. */
export function sign(secretKey: string, purpose: string, text: string): string {
  return `${text}.${signatureOf(secretKey, purpose, text)}`;
}

/** The text that `sign` was given for this purpose, or null. */
export function verifySigned(secretKey: string, purpose: string, signed: string): string | null {
  const text = signed.slice(0, Math.max(0, signed.lastIndexOf('.')));
  return isSameSecret(signed, sign(secretKey, purpose, text)) ? text : null;
}

/** AES-256-GCM, as base64url of IV, tag and ciphertext. */
export function encrypt(secretKey: string, text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', deriveKey(secretKey, 'encryption'), iv);
  const ciphertext = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), ciphertext]).toString('base64url');
}

export function decrypt(secretKey: string, sealed: string): string {
  const bytes = Buffer.from(sealed, 'base64url');
  const decipher = createDecipheriv(
    'aes-256-gcm',
    deriveKey(secretKey, 'encryption'),
    bytes.subarray(0, IV_BYTES),
  );
  decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString();
}
