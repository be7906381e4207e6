import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readToken, tokenFor } from './link.ts';

const id = fc.uuid({ version: 7 });
const links = fc.record({
  organizationId: id,
  ticketId: id,
  contactId: id,
  expiresAt: fc.nat().map((seconds) => new Date(seconds * 1000)),
});

it('reads back what it signed, and nothing that was changed, cut short or signed with another key', () => {
  fc.assert(
    fc.property(links, fc.nat(), (link, position) => {
      const token = tokenFor('key', link);
      const at = position % token.length;
      expect(readToken('key', token)).toEqual(link);
      expect(readToken('other key', token)).toBeNull();
      expect(readToken('key', token.slice(0, at))).toBeNull();
      expect(
        readToken('key', token.slice(0, at) + (token[at] === 'A' ? 'B' : 'A') + token.slice(at + 1)),
      ).toBeNull();
    }),
    { seed: 1 },
  );
});
