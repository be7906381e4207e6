import type { FastifyRequest } from 'fastify';
import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import { PAGE_HEADERS, noticePage } from '../../../platform/customer-page.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { mandates } from '../mandates/mandate.ts';
import { connectionTo, providerAccounts } from './account.ts';
import type { Callback } from './adapter.ts';
import { adapterOf } from './adapters.ts';
import { callbackPath, readCallbackToken } from './callback-url.ts';
import { checkSoon } from './next-check.ts';
import { queueCue, syncSoon } from './sync.ts';

/** Checks a callback, and leaves the asking to a job, since providers allow only seconds for an answer. */
async function receive(visit: Context, channel: Callback['channel'], request: FastifyRequest) {
  const token = (request.params as Record<string, string>)['*'] ?? '';
  const { organizationId, accountId, subjectId } = readCallbackToken(visit, token);
  const context = actingAs(visit, systemCaller(organizationId));
  const account = await providerAccounts.require(context, accountId);

  const cue = adapterOf(account).readCallback(connectionTo(context, account), {
    channel,
    query: /\?(.*)/s.exec(request.url)?.[1] ?? '',
    headers: request.headers,
    body: Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0),
  });
  await context.transaction(async (tx) => {
    if (subjectId) await checkSoon(tx, subjectId);
    await (cue ? queueCue(tx, { accountId, subjectId, cue }) : syncSoon(tx, accountId));
  });
  return { context, subjectId };
}

const callbackRoute: Route = {
  method: 'GET',
  path: `${callbackPath('callback')}*`,
  permission: 'public',
  isSigned: true,
  async handle(context, request) {
    await receive(context, 'callback', request);
    return { received: true };
  },
};

const returnRoute: Route = {
  method: 'GET',
  path: `${callbackPath('return')}*`,
  permission: 'public',
  isAnonymous: true,
  showError(error, _request, reply) {
    reply.headers(PAGE_HEADERS);
    return noticePage('This link does not work', error.message);
  },
  async handle(visit, request, reply) {
    const { context, subjectId } = await receive(visit, 'return', request);
    const subject =
      (await mandates.load(context, subjectId)) ?? (await paymentAttempts.load(context, subjectId));
    if (subject?.returnUrl) return reply.redirect(subject.returnUrl, 303);

    reply.headers(PAGE_HEADERS);
    return noticePage(
      'Thank you',
      'We hear the result from the bank or the payment provider. You can close this page.',
    );
  },
};

export const providerRoutes: Route[] = [
  callbackRoute,
  {
    ...callbackRoute,
    method: 'POST',
    rawBody: { limitName: 'provider callback size', maxBytes: 1024 ** 2 / 4 },
  },
  returnRoute,
];
