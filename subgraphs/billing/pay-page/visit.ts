import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { systemCaller } from '../../../platform/access/caller.ts';
import { recordIdIn } from '../../../platform/access/record-token.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { invoices } from '../invoices/invoice.ts';
import { INVOICE_TOKEN, TEST_TOKEN, queryOf } from './link.ts';

const parameters = z.object({
  token: z.string().catch(''),
  test: z.literal('1').optional().catch(undefined),
  after: z.enum(['pay', 'sign']).optional().catch(undefined),
  refreshes: z.coerce.number().int().min(0).catch(0),
});

/** A request with a valid token. */
export interface Visit {
  context: Context;
  invoice: Invoice;
  isTest: boolean;
  /** Of the page's own address. Its token is the visitor's, so that using the page never extends it. */
  query: string;
  /** What the customer says that they have just done at a provider. Anyone can claim it. */
  after?: 'pay' | 'sign';
  refreshes: number;
}

export async function openVisit(visitor: Context, request: FastifyRequest): Promise<Visit> {
  const { token, test, after, refreshes } = parameters.parse(request.query);
  const isTest = test !== undefined;
  const invoiceId = recordIdIn(visitor, isTest ? TEST_TOKEN : INVOICE_TOKEN, token);

  // Some providers want the payer's network address.
  const context = actingAs(visitor, { ...systemCaller(visitor.organizationId), address: request.ip });
  const invoice = await invoices.require(context, invoiceId);
  return { context, invoice, isTest, after, refreshes, query: await queryOf(context, token, isTest) };
}
