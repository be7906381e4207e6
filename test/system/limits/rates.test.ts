import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { takeStreamPlace } from '../../../subgraphs/support/visitors/stream-places.ts';
import { useLanguageModel } from '../../fakes/providers.ts';
import { createSeller } from '../../harness/billing.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { createEscalationDesk } from '../../harness/escalation.ts';
import { DOCUMENTED, errorFrom, times, TRANSPORTS } from '../../harness/limits.ts';

const languageModel = useLanguageModel('{"title":"Toner","excerpt":"How.","markdown":"Open it."}');
const desk = useDesk(() => ({ ...languageModel.settings(), RATE_LIMITS: 'on' }));
let help, seller, ticket, article, invoice, token, ratingToken;

/**
 * Gives the test counters of its own, and spends all but one use of the named limit as soon as a request
 * counts against it. Of two requests, the second is then one past the documented figure.
 */
function leaveOneUse(name) {
  const { rateLimiter } = desk.services;
  const consume = rateLimiter.consume.bind(rateLimiter);
  const [own, spent] = [randomUUID(), new Set()];
  const spy = vi.spyOn(rateLimiter, 'consume').mockImplementation(async (limit, key) => {
    if (limit.name === name && !spent.has(key)) {
      spent.add(key);
      await Promise.all(times(DOCUMENTED[name] - 1, () => consume(limit, own + key)));
    }
    return consume(limit, own + key);
  });
  onTestFinished(() => spy.mockRestore());
}

beforeAll(async () => {
  [help, seller] = [await createEscalationDesk(desk), await createSeller(desk)];
  ticket = await help.openTicket();
  article = await help.owner.create('Article', {
    title: 'Oven',
    content: { text: 'Heat the oven.' },
    status: 'PUBLISHED',
  });
  invoice = await seller.issue(await seller.draft(), 'id paymentUrl');
  ({ token } = await help.escalate());
  const ASK = 'mutation { askHelpQuestion(input: { question: "oven" }) { ratingToken } }';
  ({ ratingToken } = (await help.owner.run(ASK)).askHelpQuestion);
});

const refusal = (limit) => ({ code: 'TOO_MANY_REQUESTS', limit, retryAfterSeconds: expect.any(Number) });

describe.each(TRANSPORTS)('over %s', (_, open) => {
  it.each([
    ['requests a minute', 'me', () => [help.owner]],
    ['searches a minute', 'searchArticles', () => [help.anonymous]],
    [
      'questions an hour from one visitor',
      'askHelpQuestion',
      () => [help.anonymous, { input: { visitor: { visitId: 'visit-0001' } } }],
    ],
    ['questions an hour from one address', 'askHelpQuestion', () => [help.anonymous]],
    [
      'comments on answers an hour',
      'rateHelpAnswer',
      () => [help.anonymous, { input: { token: ratingToken, comment: 'Good' } }],
    ],
    [
      'translations a minute',
      'translateTicket',
      (turn) => [help.owner, { id: ticket.id, language: turn ? 'nl' : 'fr' }],
    ],
    [
      'invoice mails a minute',
      'sendInvoice',
      () => [seller.owner, { input: { invoiceId: invoice.id, recipients: ['a@b.example'] } }],
    ],
    ['messages a minute', 'createMessage', () => [help.owner, { input: { ticketId: ticket.id } }]],
    ['bulk replies a minute', 'bulkReply', () => [help.owner, { input: { ticketIds: [ticket.id] } }]],
    ['new articles a minute', 'createArticle', () => [help.owner]],
    [
      'article ratings a minute',
      'createArticleFeedback',
      () => [help.anonymous, { input: { articleId: article.id } }],
    ],
    [
      'article drafts an hour',
      'generateArticleDraft',
      () => [help.owner, { prompt: 'How to change the toner' }],
    ],
    ['widget tickets an hour', 'escalateToTicket', () => [help.anonymous]],
    ['unsigned widget tickets an hour', 'escalateToTicket', () => [help.anonymous]],
    ['visitor messages a minute', 'replyAsVisitor', () => [help.anonymous, { input: { token } }]],
    ['visitor messages a day', 'replyAsVisitor', () => [help.anonymous, { input: { token } }]],
  ])('one more than the %s is refused by name', async (limit, field, callOf) => {
    const caller = open(callOf(0)[0]);
    await caller.request('{ __typename }');
    leaveOneUse(limit);

    expect((await errorFrom(caller, field, callOf(0)[1]))?.limit).toBeUndefined();
    expect(await errorFrom(caller, field, callOf(1)[1])).toMatchObject(refusal(limit));
  });

  it('a second heartbeat is refused by name', async () => {
    const caller = open(await help.addUser('AGENT'));

    expect(await errorFrom(caller, 'heartbeat')).toBeUndefined();
    expect(await errorFrom(caller, 'heartbeat')).toMatchObject(refusal('heartbeats'));
  });
});

const signIn = () =>
  desk.anonymous.post('/auth/sign-in', { email: help.owner.email, password: 'not the password' });

it.each([
  [
    'imports a minute',
    () => help.owner.fetch('/api/import/customers?dryRun=true', { method: 'POST', body: 'name\nA' }),
  ],
  ['exports a minute', () => help.owner.fetch('/api/export/customers')],
  ['failed sign-ins from one address', signIn],
  ['failed sign-ins to one account', signIn],
  [
    'password resets an hour',
    () => desk.anonymous.post('/auth/request-password-reset', { email: 'a@b.example' }),
  ],
])('a route answers 429 to one more than the %s', async (limit, send) => {
  leaveOneUse(limit);

  expect((await send()).status).not.toBe(429);
  expect(await errorOf(await send())).toMatchObject({ status: 429, ...refusal(limit) });
});

it.each([
  ['payment page views a minute', '/pay', 'GET'],
  ['payment page starts an hour', '/pay', 'POST'],
  ['payment page PDFs a minute', '/pay/invoice.pdf', 'GET'],
])('the payment page answers 429 to one more than the %s', async (limit, path, method) => {
  const send = () =>
    desk.anonymous.fetch(path + new URL(invoice.paymentUrl).search, { method, redirect: 'manual' });
  leaveOneUse(limit);

  expect((await send()).status).not.toBe(429);
  expect((await send()).status).toBe(429);
});

it.each([
  ['live streams from one address', '127.0.0.1'],
  ['live streams', undefined],
])('one more than the %s is refused by name', async (limit, address) => {
  const context = { services: desk.services, caller: { address } };
  const places = times(DOCUMENTED[limit], () => takeStreamPlace(context, randomUUID()));
  onTestFinished(() => places.forEach((giveBack) => giveBack()));

  const response = await help.anonymous.post('/api/kb/ticket/live', { token });

  expect(await errorOf(response)).toMatchObject({ status: 429, ...refusal(limit) });
});
