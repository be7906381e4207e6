import { issueRecordToken, type TokenKind } from '../../../platform/access/record-token.ts';
import { DAY } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { batched } from '../../../platform/loader.ts';
import { openAmountOf } from '../payments/entities.ts';
import { choicesFor } from './choices.ts';

export const INVOICE_TOKEN: TokenKind = { name: 'invoice', lifetimeMs: 180 * DAY };

/** A kind of its own, so that a customer cannot reach a test account by editing their address. */
export const TEST_TOKEN: TokenKind = { name: 'test invoice', lifetimeMs: 7 * DAY };

export const PAY_PATH = '/pay';
export const PDF_PATH = `${PAY_PATH}/invoice.pdf`;

const slugOf = batched(async ({ db }) => {
  const { slug } = await db.organization.findFirstOrThrow({ select: { slug: true } });
  return () => slug;
});

export async function queryOf(context: Context, token: string, isTest: boolean): Promise<string> {
  const org = await slugOf(context, context.organizationId);
  return new URLSearchParams({ org, ...(isTest && { test: '1' }), token }).toString();
}

/** Where a customer sees one invoice, and pays it or signs a mandate. */
export async function paymentPageUrl(context: Context, invoiceId: string, isTest = false): Promise<string> {
  const token = issueRecordToken(context, isTest ? TEST_TOKEN : INVOICE_TOKEN, invoiceId);
  return `${context.services.settings.publicUrl}${PAY_PATH}?${await queryOf(context, token, isTest)}`;
}

/** Null unless something is open, and a live provider account can take it. */
export async function urlForMail(context: Context, invoice: Invoice): Promise<string | null> {
  const isPayable =
    (await openAmountOf(context, invoice.id)).gt(0) && (await choicesFor(context, invoice, false)).length > 0;
  return isPayable ? paymentPageUrl(context, invoice.id) : null;
}
