import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hashRecoveryCode, newRecoveryCodes, stepOf } from './codes.ts';

// The SHA-1 secret of RFC 6238's appendix, in base 32.
const SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const at = (seconds) => new Date(seconds * 1000);

describe('two-factor codes', () => {
  it("are good for their own step and the ones beside it, by the standard's values", () => {
    const steps = [-60, -30, 0, 30, 60].map((drift) => stepOf(SECRET, '005924', at(1234567890 + drift)));
    expect(steps).toEqual([null, 41152263, 41152263, 41152263, null]);
    expect(stepOf(SECRET, ' 287 082\n', at(59))).toBe(1);
  });

  it('refuse any other text without failing', () => {
    const text = fc.string({ unit: 'binary', minLength: 5, maxLength: 7 });
    fc.assert(
      fc.property(text, (code) => stepOf(SECRET, code, at(59)) === null),
      { seed: 1 },
    );
  });

  it('are the same recovery code however it is spaced or capitalised, but not for another user', () => {
    const [code] = newRecoveryCodes();
    expect(hashRecoveryCode('a', code.toUpperCase().replaceAll('-', ' – '))).toBe(
      hashRecoveryCode('a', code),
    );
    expect(hashRecoveryCode('b', code)).not.toBe(hashRecoveryCode('a', code));
  });
});
