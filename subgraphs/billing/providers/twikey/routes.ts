import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { systemCaller } from '../../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../../platform/context.ts';
import { PAGE_HEADERS, noticePage } from '../../../../platform/customer-page.ts';
import { conflict, invalidField, unauthenticated } from '../../../../platform/errors.ts';
import { downloadAs } from '../../../../platform/files/files.ts';
import { parseInput } from '../../../../platform/input/define.ts';
import { id, line } from '../../../../platform/input/fields.ts';
import type { Route } from '../../../../platform/subgraph.ts';
import { mandates } from '../../mandates/mandate.ts';
import { callbackPath, callbackUrlOf, readCallbackToken } from '../callback-url.ts';
import { beforeSending, reportingFailure } from '../provider-error.ts';
import { call, segment, type Form } from './api.ts';
import type { Twikey } from './settings.ts';
import { checkMandateSoon } from './sign-mandate.ts';
import { isSignedExit } from './signatures.ts';
import { mandateNumbered, numberOf } from './stored.ts';
import { audit, twikeyAccount, twikeyMandate } from './subjects.ts';

export const mandatePdfPath = (mandateId: string): string =>
  `/api/billing/twikey/mandates/${mandateId}/mandate.pdf`;
export const filePath = (accountId: string): string => `/api/billing/twikey/accounts/${accountId}/file`;

const EXIT_PATH = '/api/billing/twikey/exit/';

/** Twikey fills in the parts in braces. */
export function exitUrlOf(context: Context, accountId: string): string {
  const url = callbackUrlOf(context, 'return', accountId).replace(callbackPath('return'), EXIT_PATH);
  return `${url}?mandateNumber={{mandateNumber}}&status={{status}}&s={{s}}`;
}

const idIn = ({ params }: FastifyRequest) => parseInput(z.object({ id }), params).id;

async function relay(
  connection: Twikey,
  reply: FastifyReply,
  name: string,
  path: `/${string}`,
  query?: Form,
): Promise<Buffer> {
  const { bytes } = await reportingFailure(beforeSending(call(connection, `GET ${path}`, { query })));
  reply.headers({
    'content-type': 'application/octet-stream',
    'content-disposition': downloadAs(name),
    'cache-control': 'private, no-store',
  });
  return bytes;
}

// These files have whole IBANs, so reading them takes the permission to write.
const downloadPdf: Route = {
  method: 'GET',
  path: mandatePdfPath(':id'),
  permission: 'billing:write',
  async handle(context, request, reply) {
    const { connection, mandate } = await twikeyMandate(context, idIn(request));
    return relay(connection, reply, `mandate-${mandate.reference}.pdf`, '/mandate/pdf', {
      mndtId: numberOf(mandate),
    });
  },
};

const uploadPdf: Route = {
  method: 'POST',
  path: mandatePdfPath(':id'),
  permission: 'billing:write',
  rawBody: { limitName: 'mandate scan size', maxBytes: 10 * 1024 ** 2 },
  async handle(context, request) {
    const { connection, mandate } = await twikeyMandate(context, idIn(request));
    const bytes = request.body;
    if (!Buffer.isBuffer(bytes) || bytes.subarray(0, 5).toString() !== '%PDF-')
      throw invalidField('file', 'This is not a PDF.');
    if (mandate.status === 'CANCELLED') throw conflict('This mandate is cancelled.');

    const file = { contentType: 'application/pdf', bytes };
    await reportingFailure(
      call(connection, 'POST /mandate/pdf', { query: { mndtId: numberOf(mandate) }, file }),
    );
    await audit(context, mandates, mandate, 'scanUploaded');
    await context.transaction((tx) => checkMandateSoon(tx, connection.account.id, mandate.id));
    return { id: mandate.id };
  },
};

const downloadFile: Route = {
  method: 'GET',
  path: filePath(':id'),
  permission: 'billing:write',
  async handle(context, request, reply) {
    const connection = await twikeyAccount(context, idIn(request));
    const { name } = parseInput(
      z.object({ name: line(200).regex(/[^.]/, 'This is no file name.') }),
      request.query,
    );
    return relay(connection, reply, name, `/files/${segment(name)}`);
  },
};

/** A template has one exit URL for all its mandates. The signature says which one the customer comes from. */
const exit: Route = {
  method: 'GET',
  path: `${EXIT_PATH}*`,
  permission: 'public',
  isAnonymous: true,
  showError(error, _request, reply) {
    reply.headers(PAGE_HEADERS);
    return noticePage('This link does not work', error.message);
  },
  async handle(visit, request, reply) {
    const { organizationId, accountId } = readCallbackToken(
      visit,
      (request.params as Record<string, string>)['*'] ?? '',
    );
    const context = actingAs(visit, systemCaller(organizationId));
    const { websiteKey } = (await twikeyAccount(context, accountId)).config;
    const query = /\?(.*)/s.exec(request.url)?.[1] ?? '';
    if (websiteKey && !isSignedExit(websiteKey, query))
      throw unauthenticated("The signature is not Twikey's.");

    // Without the key anyone could name a mandate, and be sent on to its customer's page.
    const number = websiteKey && new URLSearchParams(query).get('mandateNumber');
    const mandate = number ? await mandateNumbered(context, accountId, number) : null;
    return reply.redirect(callbackUrlOf(context, 'return', accountId, mandate?.id), 303);
  },
};

export const twikeyRoutes: Route[] = [downloadPdf, uploadPdf, downloadFile, exit];
