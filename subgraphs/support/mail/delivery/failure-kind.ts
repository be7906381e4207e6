/** An RFC 3463 status, and not part of an IP address or a version. */
const STATUS = /(?<![\d.])[45]\.\d{1,3}\.\d{1,3}(?!\.?\d)/g;

/** Expiry, our own address, a full mailbox, and the mail's size, content or authorisation. */
const NOT_THE_ADDRESS = /^(4\.|5\.1\.[78]$|5\.2\.[23]$|5\.[367]\.|5\.4\.7$)/;

/** A final failure is a hard bounce, unless its status puts the blame elsewhere than on the address. */
export function failureKind(reason: string): 'BOUNCED' | 'FAILED' {
  return (reason.match(STATUS) ?? []).some((status) => NOT_THE_ADDRESS.test(status)) ? 'FAILED' : 'BOUNCED';
}
