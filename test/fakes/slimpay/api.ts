import { randomUUID } from 'node:crypto';
import { isCancellable } from './hal.ts';
import { DEBIT, PAY, VERIFY, faultyField } from './shapes.ts';

export const APP = { appName: 'ledger-app', appSecret: 'slimpay-secret' };
export const CREDITOR = 'test-creditor';
const HAL = 'application/hal+json; profile="https://api.slimpay.net/alps/v1"';
const TOKEN_SECONDS = 998;

export const ENTRY_POINT = {
  'create-orders': '/orders',
  'get-orders': '/orders{?creditorReference,reference}',
  'search-order-by-id': '/orders/{id}',
  'get-mandates': '/mandates{?creditorReference,reference,id}',
  'create-payins': '/payments/in',
  'search-payment-by-id': '/payments/{id}',
  'search-payments': '/payments{?creditorReference,reference,mandateReference,page,size}',
  'search-payment-issues':
    '/payment-issues{?creditorReference,scheme,executionStatus,dateCreatedAfter,page,size}',
};

const refusal = (status, code, message) => ({ status, body: { code, message } });
const NOT_FOUND = refusal(404, 404, 'Not found.');
const ILLEGAL_STATE = refusal(400, 903, 'Illegal state.');
const NO_ACCESS = refusal(403, 102, 'No access to this creditor.');

/** SlimPay's HTTP side: who is let in, and what each address does to the records. */
export function createApi({ url, clock }, views, records) {
  const { links, showOrder, showMandate, showPayment, showIssue, pageOf } = views;
  const { orders, mandates, payments, issues, state, byId, orderAt, addPayment, close, sign } = records;
  const tokens = new Map();

  function problemIn(sent, shape) {
    const field = faultyField(sent, shape);
    if (field !== undefined) return refusal(400, 101, `Incomplete or invalid data: ${field}.`);
    return sent.creditor.reference === CREDITOR ? undefined : NO_ACCESS;
  }

  function createOrder(sent) {
    const pays = sent?.items?.length === 2;
    const problem = problemIn(sent, pays ? PAY : VERIFY);
    if (problem) return problem;
    if (sent.reference && orders.some((order) => order.sent.reference === sent.reference))
      return refusal(400, 901, 'Duplicate order.');

    const id = randomUUID();
    const payment = pays ? addPayment(sent.items[1].payin) : undefined;
    orders.push({ id, sent, payment, state: 'open.running', page: `${url()}/checkout/${id}` });
    return { status: 201, body: showOrder(orders.at(-1)) };
  }

  // It takes a reference twice, and leaves queued debits in place when their mandate is revoked.
  function createDebit(sent) {
    const problem = problemIn(sent, DEBIT);
    if (problem) return problem;

    const mandate = mandates.find(({ reference }) => reference === sent.mandate.reference);
    if (mandate?.state !== 'active') return refusal(400, 903, 'The mandate is not active.');
    return { status: 201, body: showPayment(addPayment(sent, mandate)) };
  }

  function grantToken({ headers, body }) {
    if (headers.authorization !== `Basic ${btoa(`${APP.appName}:${APP.appSecret}`)}`)
      return refusal(401, 103, 'Bad credentials');

    const form = new URLSearchParams(body.toString());
    if (
      headers.accept !== 'application/json' ||
      form.get('grant_type') !== 'client_credentials' ||
      form.get('scope') !== 'api'
    )
      return refusal(400, 101, 'Incomplete data.');

    const token = randomUUID();
    tokens.set(`Bearer ${token}`, clock.now().getTime() + TOKEN_SECONDS * 1000);
    return { body: { access_token: token, token_type: 'bearer', expires_in: TOKEN_SECONDS } };
  }

  function personOf({ order: { payment, sent } }) {
    const { givenName, familyName, email, billingAddress } = payment
      ? sent.subscriber
      : sent.items[0].mandate.signatory;
    if (!payment) return { name: { givenName, familyName, email }, billingAddress };

    const { street1, postalCode, city, country } = billingAddress;
    return {
      name: { givenName: 'PAT DE PAYER', email },
      billingAddress: { street1, street2: `${postalCode} ${city}`, country },
    };
  }

  const shown = (show, record) => (record ? { body: show(record) } : NOT_FOUND);
  const matches = (query, name, value) => !query.has(name) || query.get(name) === value;

  /** Each gets the record that its path names, if it names one. */
  const ROUTES = {
    'GET /': () => ({ body: links(state.entryPoint) }),
    'POST /orders': ({ sent }) => createOrder(sent),
    'GET /orders': ({ query }) =>
      shown(
        showOrder,
        orders.find(({ sent }) => sent.reference === query.get('reference')),
      ),
    'GET /orders/:id': ({ record }) => shown(showOrder, record),
    'POST /orders/:id/cancellation'({ record }) {
      if (!record.state.startsWith('open')) return ILLEGAL_STATE;
      close(record, 'closed.aborted.aborted_byserver');
      return shown(showOrder, record);
    },
    'GET /mandates': ({ query }) =>
      shown(
        showMandate,
        mandates.find(({ reference }) => reference === query.get('reference')),
      ),
    'GET /mandates/:id': ({ record }) => shown(showMandate, record),
    'GET /mandates/:id/signatory': ({ record }) => ({
      body: {
        ...personOf(record).name,
        ...links({ 'get-billing-address': `/mandates/${record.id}/address` }),
      },
    }),
    'GET /mandates/:id/address': ({ record }) => ({ body: personOf(record).billingAddress }),
    'GET /mandates/:id/bank-account': () => ({
      body: { iban: 'FR1420041010050500013M02606', bic: 'PSSTFRPP' },
    }),
    'POST /mandates/:id/revocation': ({ record }) =>
      record.state === 'active'
        ? shown(showMandate, Object.assign(record, { state: 'revoked' }))
        : ILLEGAL_STATE,
    'POST /payments/in': ({ sent }) => createDebit(sent),
    'GET /payments/:id': ({ record }) => shown(showPayment, record),
    'POST /payments/:id/cancellation': ({ record }) =>
      isCancellable(record)
        ? shown(showPayment, Object.assign(record, { executionStatus: 'notprocessed', outcome: 'failed' }))
        : ILLEGAL_STATE,
    'GET /payments'({ query, address }) {
      const found = payments.filter(({ reference }) => matches(query, 'reference', reference));
      return { body: pageOf('payments', found.map(showPayment), address) };
    },
    'GET /payment-issues'({ query, address }) {
      const found = issues.filter(({ executionStatus }) =>
        matches(query, 'executionStatus', executionStatus),
      );
      return { body: pageOf('paymentIssues', found.map(showIssue), address) };
    },
    'POST /payment-issues/:id/ack': ({ record }) =>
      shown(showIssue, Object.assign(record, { executionStatus: 'processed' })),
  };

  /** The page that a customer sees, and its button. */
  function checkout({ method, url: address }) {
    if (method === 'POST') return { status: 303, headers: { location: sign(address.href) } };
    const body =
      '<!doctype html><title>Bank</title><form method="post"><button>Confirm at the bank</button></form>';
    return { headers: { 'content-type': 'text/html' }, body };
  }

  function answer(request) {
    const { method, url: address, headers, body } = request;
    const { pathname, searchParams: query } = address;
    if (orderAt(address.href)) return checkout(request);
    if (`${method} ${pathname}` === 'POST /oauth/token') return grantToken(request);

    if (!(tokens.get(headers.authorization) > clock.now().getTime()))
      return refusal(401, 103, 'Invalid access token');
    if (headers.accept !== HAL) return refusal(406, 101, 'Not acceptable.');
    if (body.length > 0 && headers['content-type'] !== 'application/json')
      return refusal(415, 101, 'Unsupported media type.');
    if (address.search && query.get('creditorReference') !== CREDITOR) return NO_ACCESS;

    const id = /[\da-f-]{36}/.exec(pathname)?.[0];
    const list = { orders, mandates, payments, 'payment-issues': issues }[pathname.split('/')[1]];
    const record = id && list && byId(list, id);
    const route = ROUTES[`${method} ${id ? pathname.replace(id, ':id') : pathname}`];
    if (!route || (id && !record)) return NOT_FOUND;
    return route({ record, query, address, sent: body.length > 0 ? JSON.parse(body) : undefined });
  }

  return { answer, expireTokens: () => tokens.clear() };
}
