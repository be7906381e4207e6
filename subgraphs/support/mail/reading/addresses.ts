import addressparser from 'nodemailer/lib/addressparser';
import { decodeWords, oneLine, type MailHeaders } from './headers.ts';

export interface Correspondent {
  address: string | null;
  name: string | null;
}

const MAX_ADDRESS_LENGTH = 254;
const MAX_NAME_LENGTH = 200;
export const MAX_ADDRESSES = 200;

const ADDRESS = /^(?:"[^"]+"|[^\s@<>(),;:"]+)@(?:[\p{L}\p{M}\p{N}_.-]+|\[[\w.:]+\])$/u;

/** One that is too long is refused, since a shortened address would be someone else's. */
function validAddress(text: string): string | null {
  const address = oneLine(text).toLowerCase().replace(/\.$/, '');
  return address.length <= MAX_ADDRESS_LENGTH && ADDRESS.test(address) ? address : null;
}

/** The addresses that running text mentions. */
export function addressesInText(text: string): string[] {
  const words = text.split(/[\s<>()[\],;:"]+/).filter((word) => word.includes('@'));
  return [...new Set(words.flatMap((word) => validAddress(word.replace(/^'|(?:'|\.{1,4})$/g, '')) ?? []))];
}

function correspondentsIn(value: string): Correspondent[] {
  return addressparser(value, { flatten: true })
    .slice(0, MAX_ADDRESSES)
    .map(({ address, name }) => ({
      address: validAddress(address) ?? addressesInText(address)[0] ?? null,
      name: oneLine(decodeWords(name), MAX_NAME_LENGTH) || null,
    }));
}

export function addressesIn(headers: MailHeaders, ...names: string[]): string[] {
  const addresses = names
    .flatMap((name) => headers.all(name))
    .flatMap(correspondentsIn)
    .flatMap(({ address }) => address ?? []);
  return [...new Set(addresses)].slice(0, MAX_ADDRESSES);
}

export function senderOf(headers: MailHeaders): Correspondent {
  const value = headers.first('from') || headers.first('sender');
  const listed = correspondentsIn(value);
  const index = listed.findIndex(({ address }) => address);
  const sender = listed[index];
  if (sender) {
    // An unquoted `Doe, Jane <jane@…>` parses as two people.
    const name = listed.slice(0, index + 1).flatMap(({ name }) => name ?? []);
    return { address: sender.address, name: oneLine(name.join(', '), MAX_NAME_LENGTH) || null };
  }
  // Some programs encode the address along with the name.
  const encoded = /<[^<>]*>$/.test(value) ? [] : correspondentsIn(decodeWords(value));
  return encoded.find(({ address }) => address) ?? { address: null, name: listed[0]?.name ?? null };
}
