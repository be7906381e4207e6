import type { Services } from '../../../platform/services.ts';

/** The token is in the fragment, which browsers send to no server and so to no log. */
export function backOfficeLink({ settings }: Services, page: string, token: string): string {
  return `${settings.publicUrl}/admin/#/${page}?token=${token}`;
}
