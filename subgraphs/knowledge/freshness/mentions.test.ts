import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold } from '../../../platform/entities/search-text.ts';
import { mentionOf } from './mentions.ts';

it.each([
  ['SSO', 'Set up SSO.', true],
  ['SSO', 'A lesson', false],
  ['API v1', 'The API\nv1 is old', true],
  ['API v1', 'The API v12', false],
  ['v1.0', 'v1x0', false],
  ['C++', 'The C++ client', true],
  ['echeance', 'Une Échéance', true],
  ['旧版', 'これは旧版です', true],
  ['VPN', '社内VPNの設定', true],
])('looks for %s in %j: %s', (phrase, text, expected) => {
  expect(mentionOf(phrase).test(fold(text))).toBe(expected);
});

it('finds any phrase that stands between spaces', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (phrase) => mentionOf(phrase).test(fold(`a ${phrase} b`))),
    { seed: 1, numRuns: 200 },
  );
});
