import { can, type Caller } from '../../../platform/access/caller.ts';
import type { OutgoingMail } from '../../../platform/database/generated/client.ts';

/** With any host, since `PUBLIC_URL` may have changed after the mail was written. */
const PAYMENT_PAGE_TOKEN = /(\/pay\?org=[^\s&]+&(?:test=1&)?token=)\S+/g;

/** Whoever holds a payment page's address can sign a mandate for the customer, so only those who may make one see it. */
export function textShownTo(caller: Caller, { text, isConfidential }: OutgoingMail): string | null {
  if (isConfidential) return null;
  return can(caller, 'billing:write') ? text : text.replace(PAYMENT_PAGE_TOKEN, '$1…');
}
