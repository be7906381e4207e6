import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { SECOND } from '../clock.ts';
import { withDeadline } from './deadline.ts';

const LOOKUP_TIMEOUT = 10 * SECOND;
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Resolver = (host: string) => Promise<string[]>;

export interface Destination {
  /** Connect to this, never to the name: a second look-up could give another answer. */
  address: string;
  /** The name that the certificate must have. Undefined when the host is itself an address. */
  tlsName: string | undefined;
}

const systemResolver: Resolver = async (host) =>
  (await lookup(host, { all: true })).map(({ address }) => address);

const isWithin = (address: Address, [network, bits]: [Address, number]) =>
  address.kind() === network.kind() && address.match(network, bits);

const isPublic = (address: Address) =>
  address.range() === 'unicast' && (address.kind() === 'ipv4' || isWithin(address, GLOBAL_IPV6));

const rangeOf = (text: string) =>
  ipaddr.parseCIDR(text.includes('/') ? text : `${text}/${isIP(text) === 4 ? 32 : 128}`);

/** Where to connect for a host that a tenant has set. `allowed` is `ALLOWED_PRIVATE_ADDRESSES`. */
export async function resolveHost(
  host: string,
  allowed: string[],
  resolver: Resolver = systemResolver,
): Promise<Destination> {
  const found = isIP(host)
    ? [host]
    : await withDeadline(resolver(host), LOOKUP_TIMEOUT, 'The name server').catch(() => []);
  if (found.length === 0) throw new Error(`The host ${host} was not found.`);

  const permitted = found
    .map((address) => ipaddr.process(address))
    .filter((address) => isPublic(address) || allowed.some((range) => isWithin(address, rangeOf(range))));
  // Many servers have no route to IPv6, while nearly all have one to IPv4.
  const chosen = permitted.find((address) => address.kind() === 'ipv4') ?? permitted[0];
  if (!chosen) {
    throw new Error(`${host} is a private address. The operator can allow it in ALLOWED_PRIVATE_ADDRESSES.`);
  }
  return { address: chosen.toString(), tlsName: isIP(host) ? undefined : host };
}
