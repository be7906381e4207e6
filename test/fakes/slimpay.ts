import { createHmac, randomUUID } from 'node:crypto';

const APP = { appName: 'ledger-app', appSecret: 'slimpay-secret' };
const CREDITOR = 'test-creditor';
const WEBHOOK_SECRET = 'test-secret';
const HAL = 'application/hal+json; profile="https://api.slimpay.net/alps/v1"';
const TOKEN_SECONDS = 998;

const ENTRY_POINT = {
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

// A shape maps each field to a pattern or to another shape. A name that ends in a question mark is optional.
const TEXT = /\S/;
const REFERENCE = { reference: /^.{1,35}$/ };
const COUNTRY = /^[A-Z]{2}$/;
const PERSON = {
  givenName: TEXT,
  familyName: TEXT,
  'email?': /@/,
  billingAddress: { street1: TEXT, postalCode: TEXT, city: TEXT, country: COUNTRY },
};
const PAYIN = {
  amount: /^\d+(\.\d\d?)?$/,
  currency: /^EUR$/,
  'label?': /^.{1,140}$/,
  'reference?': /^[a-z\d]{1,35}$/i,
};
const ORDER = {
  started: /^(true|1)$/,
  'reference?': /^.{1,40}$/,
  'locale?': TEXT,
  creditor: REFERENCE,
  userApprovalMode: /^api$/,
  successUrl: /^http/,
  failureUrl: /^http/,
  cancelUrl: /^http/,
};
const PAY = {
  ...ORDER,
  subscriber: { ...REFERENCE, ...PERSON },
  items: {
    0: { type: /^slimCollectPay(Signed|UnSigned)$/ },
    1: { type: /^payment$/, payin: { ...PAYIN, scheme: /^PIS\.SEPA\.CREDIT_TRANSFER$/, market: COUNTRY } },
  },
};
const VERIFY = {
  ...ORDER,
  subscriber: REFERENCE,
  items: {
    0: { type: /^signMandateAis$/, mandate: { signatory: PERSON, standard: /^SEPA$/, market: COUNTRY } },
  },
};
const DEBIT = {
  ...PAYIN,
  creditor: REFERENCE,
  mandate: REFERENCE,
  scheme: /^SEPA\.DIRECT_DEBIT\.CORE$/,
  'executionDate?': /^\d{4}-\d\d-\d\dT[\d:.]{12}[+-]\d{4}$/,
};

function faultyField(value, shape, path = '') {
  if (shape instanceof RegExp)
    return value === undefined || value === null || !shape.test(value) ? path : undefined;
  if (typeof value !== 'object' || value === null) return path;

  const stray = Object.keys(value).find((name) => !(name in shape || `${name}?` in shape));
  if (stray) return `${path}/${stray}`;
  return Object.entries(shape)
    .filter(([name]) => !name.endsWith('?') || name.slice(0, -1) in value)
    .map(([name, inner]) => faultyField(value[name.replace('?', '')], inner, `${path}/${name}`))
    .find(Boolean);
}

const refusal = (status, code, message) => ({ status, body: { code, message } });
const NOT_FOUND = refusal(404, 404, 'Not found.');
const ILLEGAL_STATE = refusal(400, 903, 'Illegal state.');
const NO_ACCESS = refusal(403, 102, 'No access to this creditor.');

/** SlimPay's HAL API with SlimCollect, as its manuals describe it. */
function create({ url, clock, callBack }) {
  const [orders, mandates, payments, issues] = [[], [], [], []];
  const tokens = new Map();
  const state = { maxPageSize: 20, cancelsOrders: true, entryPoint: { ...ENTRY_POINT }, callbackUrl: null };

  const now = () => clock.now().toISOString().replace('Z', '+0000');
  const byId = (list, id) => list.find((each) => each.id === id);
  const orderAt = (address) => orders.find(({ page }) => page === address);

  function links(paths) {
    const entries = Object.entries(paths)
      .filter(([, path]) => path)
      .map(([relation, path]) => [
        relation === 'next' ? relation : `https://api.slimpay.net/alps#${relation}`,
        { href: path.startsWith('/') ? url() + path : path, ...(path.includes('{') && { templated: true }) },
      ]);
    return { _links: Object.fromEntries(entries) };
  }

  const showOrder = ({ id, sent, state: orderState, page, payment, mandate }) => ({
    ...{ id, reference: sent.reference ?? id, state: orderState },
    ...(payment
      ? { pisUrl: page, pisTransactionUuid: payment.id }
      : { aisUrl: page, aisTransactionUuid: id }),
    ...links({
      'get-mandate': mandate && `/mandates/${mandate.id}`,
      'cancel-order': state.cancelsOrders && orderState.startsWith('open') && `/orders/${id}/cancellation`,
    }),
  });

  const showMandate = ({ id, reference, state: mandateState, dateSigned }) => ({
    ...{ id, reference, state: mandateState, dateSigned },
    ...links({
      'get-signatory': `/mandates/${id}/signatory`,
      'get-bank-account': `/mandates/${id}/bank-account`,
      'revoke-mandate': mandateState === 'active' && `/mandates/${id}/revocation`,
    }),
  });

  const isCancellable = ({ mandate, executionStatus }) =>
    mandate && ['toprocess', 'toreplay'].includes(executionStatus);

  function showPayment(payment) {
    const { id, reference, amount, executionStatus, executionDate, replayCount } = payment;
    return {
      ...{
        id,
        reference,
        amount,
        currency: 'EUR',
        state: 'accepted',
        executionStatus,
        executionDate,
        replayCount,
      },
      ...links({ 'cancel-payment': isCancellable(payment) && `/payments/${id}/cancellation` }),
    };
  }

  const showIssue = ({ payment, ...issue }) => ({
    ...issue,
    ...links({
      'get-payment': `/payments/${payment.id}`,
      'ack-payment-issue': `/payment-issues/${issue.id}/ack`,
    }),
  });

  function pageOf(name, rows, { pathname, searchParams }) {
    const number = Number(searchParams.get('page') ?? 0);
    const size = Math.min(Number(searchParams.get('size') ?? 20), state.maxPageSize);
    const part = rows.slice(number * size, (number + 1) * size);
    const next = new URLSearchParams({ ...Object.fromEntries(searchParams), page: number + 1 });
    return {
      ...(part.length > 0 && { _embedded: { [name]: part } }),
      page: { size, number, totalElements: rows.length },
      ...links({ next: (number + 1) * size < rows.length && `${pathname}?${next}` }),
    };
  }

  function addPayment({ amount, reference = randomUUID().slice(0, 8), label }, mandate) {
    payments.push({
      ...{ id: randomUUID(), amount: Number(amount).toFixed(2), reference, label, mandate },
      ...{ executionStatus: 'toprocess', executionDate: now(), replayCount: 0, outcome: 'pending' },
    });
    return payments.at(-1);
  }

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

  function notify(body, headers = {}) {
    if (state.callbackUrl)
      callBack(state.callbackUrl, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body,
      });
  }

  function sendWebhook(eventType, uuid, status, code) {
    const time = clock.now().getTime();
    const data = { uuid, status, code, statusMessage: status };
    const body = JSON.stringify({ Id: randomUUID(), version: '1', createdAt: time, eventType, data });
    const signature = createHmac('sha256', WEBHOOK_SECRET).update(`${time}:${body}`).digest('hex');
    notify(body, { 'slimpay-signature': `t=${time},v1=${signature}` });
  }

  function close(order, orderState) {
    order.state = orderState;
    if (orderState === 'closed.completed') {
      const reference = `SLMP${String(mandates.length + 1).padStart(9, '0')}`;
      order.mandate = { id: randomUUID(), reference, state: 'active', dateSigned: now(), order };
      mandates.push(order.mandate);
      if (order.payment) sendWebhook('order_slimcollectpay.update', order.id, 'COMPLETED', 20005);
    } else if (order.payment) {
      Object.assign(order.payment, { executionStatus: 'notprocessed', outcome: 'failed' });
      sendWebhook('payment_slimcollectpay.update', order.payment.id, 'NOT_PROCESSED', 10003);
    }
    notify(JSON.stringify(showOrder(order)));
  }

  /** The customer leaves the page: `completed`, `abandoned`, or with their transfer `processing`. */
  function sign(address, outcome = 'completed') {
    const order = orderAt(address);
    if (!order.state.startsWith('open')) throw new Error('This page has expired.');

    if (outcome === 'processing') {
      order.payment.executionStatus = 'processing';
      sendWebhook('payment_slimcollectpay.update', order.payment.id, 'PROCESSING', 10001);
    } else if (outcome === 'completed') {
      if (order.payment) Object.assign(order.payment, { executionStatus: 'processed', outcome: 'paid' });
      close(order, 'closed.completed');
    } else close(order, 'closed.aborted.abortedbyclient');
    return outcome === 'abandoned' ? order.sent.cancelUrl : order.sent.successUrl;
  }

  /** With `isReplayed`, SlimPay means to try again. A returned debit goes on reading `processed`. */
  function settle(id, outcome, reasonCode = 'AM04', { isReplayed = false } = {}) {
    const payment = byId(payments, id);
    const order = orders.find((each) => each.payment === payment);
    if (order?.state.startsWith('open'))
      return outcome === 'paid' ? sign(order.page) : close(order, 'closed.aborted.aborted_byserver');

    if (payment.executionStatus === 'toreplay') payment.replayCount += 1;
    payment.outcome = isReplayed ? 'pending' : outcome;
    payment.executionStatus = isReplayed ? 'toreplay' : outcome === 'failed' ? 'rejected' : 'processed';
    if (outcome === 'paid') return;

    issues.push({
      ...{ id: randomUUID(), payment, executionStatus: 'toprocess', dateCreated: now() },
      ...{
        type: outcome === 'failed' ? 'rejects' : 'returns',
        rejectAmount: payment.amount,
        currency: 'EUR',
      },
      ...{ returnReasonCode: reasonCode, rejectReason: 'Refused by the bank' },
    });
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

  return {
    ...{ answer, sign, settle, state, orderAt, payments, issues },
    /** A payment that another system of the same creditor made. */
    addOthersPayment: () => addPayment({ amount: '5' }).id,
    ledger: () =>
      payments
        .filter(
          ({ mandate, executionStatus }) => mandate || ['processing', 'processed'].includes(executionStatus),
        )
        .map(({ id, amount, outcome }) => ({ id, amount, state: outcome })),
    expireTokens: () => tokens.clear(),
    connected: ({ callbackUrl }) => void (state.callbackUrl = callbackUrl),
  };
}

export const SLIMPAY = {
  setting: 'slimPayUrl',
  input: { slimPay: { ...APP, creditorReference: CREDITOR, webhookSecret: WEBHOOK_SECRET } },
  create,
};
