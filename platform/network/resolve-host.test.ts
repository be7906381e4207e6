import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { withDeadline } from './deadline.ts';
import { resolveHost } from './resolve-host.ts';

// Nothing here connects or asks a name server: hosts are literal addresses, or the resolver is given.

const answering = (...addresses) => vi.fn(async () => addresses);
const PRIVATE = /private address.*ALLOWED_PRIVATE_ADDRESSES/;

it.each([
  ...['127.0.0.1', '0.0.0.0', '10.1.2.3', '172.31.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1'],
  ...['224.0.0.1', '255.255.255.255', '::1', '::', 'fe80::1', 'fd00::1', 'fec0::1', '::7f00:1'],
  ...['::ffff:10.0.0.1', '64:ff9b::a00:1', '2002:a00:1::'],
])('refuses %s, written out or behind a name', async (address) => {
  await expect(resolveHost(address, [])).rejects.toThrow(PRIVATE);
  await expect(resolveHost('mail.example', [], answering(address))).rejects.toThrow(PRIVATE);
});

it('looks a name up once, and gives a public address with the name for TLS', async () => {
  const resolver = answering('10.0.0.1', '2a00::1', '11.0.0.1');

  expect(await resolveHost('mail.example', [], resolver)).toEqual({
    address: '11.0.0.1',
    tlsName: 'mail.example',
  });
  expect(resolver).toHaveBeenCalledOnce();
  expect(await resolveHost('2a00::1', [])).toEqual({ address: '2a00::1', tlsName: undefined });
});

it('allows exactly the listed ranges, however an address is written', async () => {
  const byte = fc.nat(255);
  await fc.assert(
    fc.asyncProperty(fc.nat(2), byte, byte, fc.constantFrom('', '::ffff:'), async (b, c, d, prefix) => {
      const address = `10.${b}.${c}.${d}`;
      const found = await resolveHost(prefix + address, ['fd00::/8', '10.1.0.0/16', '127.0.0.1']).catch(
        () => null,
      );
      expect(found?.address).toBe(b === 1 ? address : undefined);
    }),
    { seed: 1 },
  );
});

it('names a host that does not exist', async () => {
  const resolver = () => Promise.reject(new Error('ENOTFOUND'));
  await expect(resolveHost('typo.example', [], resolver)).rejects.toThrow('typo.example was not found');
});

it('stops waiting for what never ends', async () => {
  await expect(withDeadline(new Promise(() => undefined), 5, 'The server')).rejects.toThrow(
    'The server did not finish',
  );
});
