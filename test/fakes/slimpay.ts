import { createHmac, randomUUID } from 'node:crypto';
import { APP, CREDITOR, ENTRY_POINT, createApi } from './slimpay/api.ts';
import { createViews } from './slimpay/hal.ts';

const WEBHOOK_SECRET = 'test-secret';

/** SlimPay's HAL API with SlimCollect, as its manuals describe it. */
function create({ url, clock, callBack }) {
  const [orders, mandates, payments, issues] = [[], [], [], []];
  const state = { maxPageSize: 20, cancelsOrders: true, entryPoint: { ...ENTRY_POINT }, callbackUrl: null };
  const views = createViews(url, state);

  const now = () => clock.now().toISOString().replace('Z', '+0000');
  const byId = (list, id) => list.find((each) => each.id === id);
  const orderAt = (address) => orders.find(({ page }) => page === address);

  function addPayment({ amount, reference = randomUUID().slice(0, 8), label }, mandate) {
    payments.push({
      ...{ id: randomUUID(), amount: Number(amount).toFixed(2), reference, label, mandate },
      ...{ executionStatus: 'toprocess', executionDate: now(), replayCount: 0, outcome: 'pending' },
    });
    return payments.at(-1);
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
    notify(JSON.stringify(views.showOrder(order)));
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

  const records = { orders, mandates, payments, issues, state, byId, orderAt, addPayment, close, sign };
  return {
    ...createApi({ url, clock }, views, records),
    ...{ sign, settle, state, orderAt, payments, issues },
    /** A payment that another system of the same creditor made. */
    addOthersPayment: () => addPayment({ amount: '5' }).id,
    ledger: () =>
      payments
        .filter(
          ({ mandate, executionStatus }) => mandate || ['processing', 'processed'].includes(executionStatus),
        )
        .map(({ id, amount, outcome }) => ({ id, amount, state: outcome })),
    connected: ({ callbackUrl }) => void (state.callbackUrl = callbackUrl),
  };
}

export const SLIMPAY = {
  setting: 'slimPayUrl',
  input: { slimPay: { ...APP, creditorReference: CREDITOR, webhookSecret: WEBHOOK_SECRET } },
  create,
};
