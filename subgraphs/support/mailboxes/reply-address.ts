import { deriveKey, isSameSecret } from '../../../platform/secrets.ts';

interface Signer {
  secretKey: string;
  organizationId: string;
}

/** 64 bits, in lower case because mail systems do not keep an address's case. */
const signatureOf = ({ secretKey, organizationId }: Signer, number: string) =>
  deriveKey(secretKey, `reply address ${organizationId} ${number.toUpperCase()}`)
    .toString('hex')
    .slice(0, 16);

/** `help+<number>-<signature>@example.com` finds its ticket even when a client drops the threading headers. */
export function replyAddress(signer: Signer, mailboxAddress: string, number: string): string {
  return mailboxAddress.replace(/(\+[^@]*)?@/, `+${number.toLowerCase()}-${signatureOf(signer, number)}@`);
}

/** The ticket number in a reply address whose signature is right. */
export function numberInReplyAddress(signer: Signer, address: string): string | undefined {
  const [, number, signature = ''] = /\+(\w{6})-([0-9a-f]{16})@/.exec(address.toLowerCase()) ?? [];
  return number && isSameSecret(signature, signatureOf(signer, number)) ? number.toUpperCase() : undefined;
}
