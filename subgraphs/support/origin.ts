import type { Caller } from '../../platform/access/caller.ts';
import type { Origin } from '../../platform/database/generated/client.ts';
import { enumeration } from '../../platform/input/define.ts';

export const origin = enumeration<Origin>('Origin', 'How a ticket or message came in.', {
  BACK_OFFICE: 'From staff who were signed in.',
  API: 'From a program with an API key.',
  MAIL: undefined,
  SYSTEM: 'From Ledgerdesk itself: an automation rule, or a warning of closure.',
  WIDGET: 'From a visitor, through the help widget.',
  IMPORT: 'From a file.',
});

export function originOf({ credential, userId }: Caller): Origin {
  if (credential?.kind === 'apiKey') return 'API';
  return userId ? 'BACK_OFFICE' : 'SYSTEM';
}
