import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isSignedExit, isSignedWebhook, oneTimeCode } from './signatures.ts';

it("takes the one-time code's offset from byte 19, and keeps its leading zero", () => {
  expect(oneTimeCode('00112233445566778899AABBCCDDEEFF', 'own', new Date(1_700_000_000_000))).toBe(
    '05597362',
  );
});

it("accepts the webhook vector of Twikey's clients, and nothing near it", () => {
  const signature = '55261CBC12BF62000DE1371412EF78C874DBC46F513B078FB9FF8643B2FD4FC2';
  expect(isSignedWebhook('1234', 'abc=123&name=abc', signature)).toBe(true);
  expect(isSignedWebhook('1234', 'name=abc&abc=123', signature)).toBe(false);
  expect(isSignedWebhook('1234', 'abc=123&name=abc', signature.slice(1))).toBe(false);
  expect(isSignedWebhook('1234', 'abc=%E0%A4%A', '')).toBe(false);
});

it.each(['rsn=a b/é', 'rsn=a+b/é'])('accepts a query that was signed as %s', (decoded) => {
  const signature = createHmac('sha256', 'key').update(decoded).digest('hex');
  expect(isSignedWebhook('key', 'rsn=a+b%2F%C3%A9', signature)).toBe(true);
});

it('accepts any values that were signed, however they are encoded, and none that were added to', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (reason) => {
      const signature = createHmac('sha256', 'key').update(`reason=${reason}`).digest('hex');
      for (const query of [`reason=${encodeURIComponent(reason)}`, String(new URLSearchParams({ reason }))]) {
        expect(isSignedWebhook('key', query, signature)).toBe(true);
        expect(isSignedWebhook('key', `${query}&state=x`, signature)).toBe(false);
      }
    }),
    { seed: 1 },
  );
});

it("accepts the exit vector of Twikey's clients, for its own mandate only", () => {
  const key = 'BE04823F732EDB2B7F82252DDAF6DE787D647B43A66AE97B32773F77CCF12765';
  const rest = 'status=ok&s=8C56F94905BBC9E091CB6C4CEF4182F7E87BD94312D1DD16A61BF7C27C18F569';
  expect(isSignedExit(key, `mandateNumber=MYDOC&${rest}`)).toBe(true);
  expect(isSignedExit(key, `mandateNumber=OTHER&${rest}`)).toBe(false);
});
