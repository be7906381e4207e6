import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { downloadAs } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { invoices } from '../invoices/invoice.ts';
import { proformas } from '../proformas/proforma.ts';
import { documentOfInvoice, documentOfProforma } from './document.ts';
import { pdfFileOf, xmlFileOf, type DocumentFile, type Syntax } from './files.ts';

const DOCUMENTS: RateLimit = { name: 'invoice documents a minute', count: 120, perSeconds: 60 };

export const invoicePdfPath = (id: string): string => `/api/billing/invoices/${id}/invoice.pdf`;
export const invoiceXmlPath = (id: string, syntax: Syntax): string =>
  `/api/billing/invoices/${id}/${syntax}.xml`;
export const proformaPdfPath = (id: string): string => `/api/billing/proformas/${id}/proforma.pdf`;

const parameters = z.object({ id });

function fileRoute(path: string, write: (context: Context, id: string) => Promise<DocumentFile>): Route {
  return {
    method: 'GET',
    path,
    permission: 'billing:read',
    async handle(context, { params }, reply) {
      await context.services.rateLimiter.consume(
        DOCUMENTS,
        context.caller.credential?.id ?? context.organizationId,
      );
      const { filename, contentType, bytes } = await write(context, parseInput(parameters, params).id);
      const isViewed = contentType === 'application/pdf';
      reply.headers({
        'content-type': contentType,
        'content-disposition': isViewed
          ? downloadAs(filename).replace('attachment', 'inline')
          : downloadAs(filename),
        'cache-control': 'private, no-store',
      });
      return bytes;
    },
  };
}

const issued = async (context: Context, id: string) =>
  documentOfInvoice(context, await invoices.require(context, id));

export const documentRoutes: Route[] = [
  fileRoute(invoicePdfPath(':id'), async (context, id) => pdfFileOf(await issued(context, id))),
  ...(['cii', 'ubl'] as const).map((syntax) =>
    fileRoute(invoiceXmlPath(':id', syntax), async (context, id) =>
      xmlFileOf(await issued(context, id), syntax),
    ),
  ),
  fileRoute(proformaPdfPath(':id'), async (context, id) =>
    pdfFileOf(await documentOfProforma(context, await proformas.require(context, id))),
  ),
];
