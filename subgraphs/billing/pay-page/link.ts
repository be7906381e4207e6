import { issueRecordToken, type TokenKind } from '../../../platform/access/record-token.ts';
import { DAY } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';

export const INVOICE_TOKEN: TokenKind = { name: 'invoice', lifetimeMs: 180 * DAY };

export const PAY_PATH = '/pay';

/** Where a customer sees one invoice, and pays it or signs a mandate. */
export async function paymentPageUrl(context: Context, invoiceId: string): Promise<string> {
  const { slug } = await context.db.organization.findFirstOrThrow();
  const query = new URLSearchParams({
    org: slug,
    token: issueRecordToken(context, INVOICE_TOKEN, invoiceId),
  });
  return `${context.services.settings.publicUrl}${PAY_PATH}?${query}`;
}
