import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import { expect, it } from 'vitest';
import { failureKind } from '../delivery/failure-kind.ts';
import { readForm } from './form.ts';
import { rebuildMessage } from './rebuild-message.ts';
import { verifySignature } from './signature.ts';

const SEEDED = { seed: 7, numRuns: 60 };
const field = (name, value, rest) => ({ name, bytes: Buffer.from(value), ...rest });

it("checks a signature by Mailgun's rule, and never with an empty key", () => {
  const block = {
    timestamp: '1700000000',
    token: 'a'.repeat(50),
    signature: 'dc30fc610f30aa6f91763225c85fd2df75b2b52af899e0622c370c3580d0c494',
  };
  const now = new Date(1700000000_000);
  const bySubaccount = { ...block, signature: 'other', 'parent-signature': block.signature };

  expect(verifySignature(bySubaccount, ['example-signing-key'], now)).toBe(
    verifySignature(block, ['old', 'example-signing-key'], now),
  );
  expect(() => verifySignature({ ...block, signature: '' }, [''], now)).toThrow('does not match');
  expect(() => verifySignature({ ...block, token: 'b' }, ['example-signing-key'], now)).toThrow(
    'does not match',
  );
});

it('reads any URL-encoded text as a browser would', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.string(), fc.string({ unit: 'binary' }))), async (pairs) => {
      const body = Buffer.from(new URLSearchParams(pairs).toString());
      const form = await readForm(body, 'application/x-www-form-urlencoded');
      expect(form.map(({ name, bytes }) => [name, bytes.toString()])).toEqual(pairs);
    }),
    SEEDED,
  ));

it("rebuilds any file, and lets no header's value become a header", () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ minLength: 1, maxLength: 300 }),
      fc.string({ unit: fc.constantFrom('é', '"', ';', "'", '%', 'a', '文'), minLength: 1 }),
      fc.constantFrom('\r\n', '\n', '\r', '\r\n\r\n'),
      async (bytes, filename, lineBreak) => {
        const mail = await simpleParser(
          rebuildMessage([
            field('message-headers', JSON.stringify([['Subject', `Hi${lineBreak}Cc: spy@a.example`]])),
            field('body-html', '<img src="cid:logo@a">'),
            field('content-id-map', '{"<logo@a>":"attachment-1"}'),
            field('attachment-1', bytes, { filename, contentType: 'image/png' }),
          ]),
        );
        expect([mail.subject, mail.cc]).toEqual(['Hi Cc: spy@a.example', undefined]);
        expect(mail.attachments).toMatchObject([{ filename, cid: 'logo@a', content: Buffer.from(bytes) }]);
      },
    ),
    SEEDED,
  ));

it.each([
  ['550 5.1.1 No such user', 'BOUNCED'],
  ['Host 4.2.2.1 said: unknown user', 'BOUNCED'],
  ['552 5.2.2 Over quota', 'FAILED'],
  ['5.7.26 Unauthenticated mail', 'FAILED'],
  ['Gave up (4.4.7).', 'FAILED'],
])('takes "%s" as %s', (reason, kind) => expect(failureKind(reason)).toBe(kind));
