import { randomUUID } from 'node:crypto';
import { CUSTOMER, refuse } from './store.ts';

export function collectionEndpoints(store) {
  const { transactions, links, invoices } = store;
  const reservations = new Set();
  const batches = {};

  const entryOf = ({ id, mandate, amount, msg, ref, date, outcome }) => ({
    ...{ id, mndtId: mandate.mndtId, amount, msg, ref, date },
    ...outcome,
  });
  const transactionWith = (id) =>
    transactions.find((each) => String(each.id) === id) ?? refuse('err_no_transaction');

  function transact({ mndtId, message, amount, ref = null }) {
    const mandate = store.collectable(mndtId);
    const values = { mandate, amount: Number(amount), msg: message, ref, date: store.now() };
    transactions.push({ id: store.nextId(), ...values, outcome: { state: 'OPEN' }, books: 'pending' });
    return transactions.at(-1);
  }

  function report(transaction, books, outcome) {
    Object.assign(transaction, { books, outcome: { ...outcome, bkdate: store.now() } });
    store.emit('transactions', entryOf(transaction));
    store.hook({ type: 'payment' });
  }

  const linkOf = ({ id, amount, title, remittance, state }) => ({
    id,
    amount: Number(amount),
    msg: title,
    ref: remittance,
    state,
  });
  const linkWith = (id) =>
    links.find((each) => String(each.id) === id && !each.isRemoved) ?? refuse('err_not_found');

  function setLink(link, state) {
    link.state = state;
    store.emit('links', linkOf(link));
    store.hook({ type: 'payment', id: link.id, ref: link.remittance, status: state });
  }

  const invoiceWith = (name) =>
    invoices.find(({ id, number }) => id === name || number === name) ?? refuse('err_not_found');

  function addInvoice({ pdf, id = randomUUID(), ...given }) {
    const known = invoices.find(({ number }) => number === given.number);
    if (known) return known;
    invoices.push({
      ...given,
      id,
      hasPdf: pdf?.startsWith('JVBER'),
      state: 'BOOKED',
      url: `${store.url()}/invoice/${id}`,
    });
    return invoices.at(-1);
  }

  const endpoints = {
    'POST /transaction': [
      'mndtId* message* amount* ref date reqcolldt place refase2e',
      (given, { headers }) => {
        if (headers['x-reservation'] && !reservations.delete(headers['x-reservation']))
          refuse('err_not_found');
        return { body: { Entries: [{ ...entryOf(transact(given)), state: undefined }] } };
      },
    ],
    'GET /transaction': store.feed('transactions', 'Entries', 'include'),
    'GET /transaction/detail': [
      'id ref mndtId state include',
      ({ id, ref, mndtId }) => {
        const found = transactions.filter(
          (each) => String(each.id) === id || each.ref === ref || each.mandate.mndtId === mndtId,
        );
        return { body: { Entries: found.map(entryOf) } };
      },
    ],
    'PUT /transaction': [
      'id* reqcolldt message ref amount place',
      ({ id, amount, message }) => {
        const transaction = transactionWith(id);
        if (transaction.batch) refuse('err_invalid_params');
        Object.assign(transaction, amount && { amount: Number(amount) }, message && { msg: message });
      },
    ],
    'DELETE /transaction': [
      'id ref',
      ({ id }) => {
        if (transactionWith(id).batch) refuse('err_transaction_invalid_action');
        transactions.splice(transactions.indexOf(transactionWith(id)), 1);
      },
    ],
    'POST /transaction/action': [
      'id* action*',
      ({ id, action }) => {
        const transaction = transactionWith(id);
        if (transaction.outcome.state !== 'ERROR') refuse('err_invalid_params');
        if (action === 'paid') report(transaction, 'paid', { state: 'PAID', final: true });
        else if (action === 'archive') transaction.outcome.final = true;
        else if (action === 'backup') transaction.outcome.final = false;
        else if (action !== 'reoffer') refuse('err_invalid_params');
        else if (store.collectable(transaction.mandate.mndtId))
          Object.assign(transaction, { batch: undefined, books: 'pending', outcome: { state: 'OPEN' } });
      },
    ],
    'POST /reservation': [
      'reservation* mndtId* message* amount* reservationMinimum reservationExpiration force',
      ({ mndtId, amount }) => {
        const id = randomUUID();
        reservations.add(id);
        return {
          body: {
            id,
            mndtId: store.collectable(mndtId).mndtId,
            reservedAmount: Number(amount),
            expires: '2099-01-01T00:00:00Z',
          },
        };
      },
    ],
    'DELETE /reservation': [
      '',
      (_, { headers }) => void (reservations.delete(headers['x-reservation']) || refuse('err_not_found')),
    ],

    'POST /collect': [
      'ct* colltndt mndtId prenotify',
      ({ ct }) => {
        const waiting = transactions.filter(({ batch, mandate }) => !batch && mandate.ct === ct);
        const batch = waiting.length > 0 ? `BATCH${store.nextId()}` : null;
        for (const transaction of waiting) transaction.batch = batch;
        batches[batch] = waiting;
        return { body: { frstMsgId: null, rcurMsgId: batch } };
      },
    ],
    'GET /collect': [
      'id pmtinfid',
      ({ pmtinfid }) => {
        const Entries = (batches[pmtinfid] ?? []).map(({ ref, amount, mandate, outcome }) => ({
          e2eid: ref,
          amount,
          mandateRef: mandate.mndtId,
          state: outcome.state.toLowerCase(),
        }));
        return { body: { Sdds: [{ pmtinfid, Entries }] } };
      },
    ],
    'POST /collect/import': [
      '',
      (_, { body, headers }) => {
        const file = body.toString();
        if (
          headers['content-type'] !== 'application/xml' ||
          !file.includes('pain.008.001.02') ||
          store.imports.includes(file)
        )
          refuse('invalid_file');
        store.imports.push(file);
      },
    ],

    'POST /payment/link': [
      `title* amount* ct remittance redirectUrl expiry invoice txref ${CUSTOMER}`,
      (given) => {
        const id = store.nextId();
        links.push({ ...given, id, state: 'created', url: `${store.url()}/link/${id}` });
        return { body: { id, amount: Number(given.amount), msg: given.title, url: links.at(-1).url } };
      },
    ],
    'GET /payment/link': ['id ref include', ({ id }) => ({ body: [linkOf(linkWith(id))] })],
    'GET /payment/link/feed': store.feed('links', 'Links', 'all include'),
    'DELETE /payment/link': [
      'id*',
      ({ id }) =>
        void Object.assign(linkWith(id), { isRemoved: linkWith(id).state === 'created', isArchived: true }),
    ],
    'POST /payment/link/refund': [
      'id* message* amount',
      ({ id, message, amount }) => {
        const link = linkWith(id);
        if (link.state !== 'paid') refuse('err_fail_refund');
        link.refunds = [...(link.refunds ?? []), amount ?? link.amount];
        return { body: { id: 10.23, amount: Number(link.refunds.at(-1)), msg: message } };
      },
    ],

    'POST /invoice': [
      'number* amount* date* duedate* customer* id ct title remittance ref manual pdf locale',
      (given) => {
        if (!given.customer.customerNumber && !given.customer.email) refuse('err_debtor_id_missing');
        const { state, ...invoice } = addInvoice(given);
        return { body: { ...invoice, status: state } };
      },
    ],
    'POST /invoice/ubl': [
      '',
      (_, { body, headers }) => {
        const read = (name) =>
          new RegExp(`<cbc:${name}[^>]*>([^<]+)`).exec(body.toString())?.[1] ?? refuse('invalid_file');
        const customer = { customerNumber: read('SupplierAssignedAccountID') };
        const values = {
          number: read('ID'),
          amount: Number(read('PayableAmount')),
          duedate: read('DueDate'),
          customer,
        };
        return {
          body: addInvoice({
            ...values,
            id: headers['x-invoice-id'],
            manual: headers['x-manual'] === 'true',
          }),
        };
      },
    ],
    'GET /invoice': store.feed('invoices', 'Invoices', 'include'),
    'GET /invoice/:': ['include', (_, { path }) => ({ body: invoiceWith(path[0]) })],
    'PUT /invoice/:': [
      'date* duedate* title ref pdf status',
      (given, { path }) => ({ body: Object.assign(invoiceWith(path[0]), given) }),
    ],
    'DELETE /invoice/:': [
      '',
      (_, { path }) => {
        if (['PAID', 'PENDING'].includes(invoiceWith(path[0]).state)) refuse('err_not_authorized');
        invoices.splice(invoices.indexOf(invoiceWith(path[0])), 1);
      },
    ],
    'POST /invoice/:/action': [
      'type*',
      ({ type }, { path }) => {
        if (!/^(email|sms|reminder|smsreminder|letter|reoffer)$/.test(type)) refuse('err_invalid_type');
        invoiceWith(path[0]).lastAction = type;
      },
    ],
  };

  const controls = {
    /** Its debits, and the links that were paid. */
    ledger: () =>
      [
        ...transactions,
        ...links.filter(({ state }) => state === 'paid').map((link) => ({ ...link, books: 'paid' })),
      ].map(({ id, amount, books }) => ({ id: String(id), amount: Number(amount).toFixed(2), state: books })),

    /** With `isFinal` false, Twikey's dunning goes on. Its nightly run has taken what no batch did. */
    settle(id, outcome, reasonCode = 'MS03', isFinal = true) {
      const transaction = transactionWith(String(id));
      transaction.batch ??= 'NIGHTLY';
      if (outcome === 'paid' || (outcome === 'returned' && transaction.books === 'pending'))
        report(transaction, 'paid', { state: 'PAID', final: true });
      if (outcome !== 'paid')
        report(transaction, outcome, { state: 'ERROR', final: isFinal, bkerror: reasonCode });
    },

    payLink(url, state = 'paid') {
      const link = links.find((each) => each.url === url);
      if (!link.isArchived) setLink(link, state);
      return link.redirectUrl;
    },

    /** A subscription, an invoice or someone at Twikey makes a transaction. */
    transactThere: (fields) => String(transact({ message: 'Monthly', ...fields }).id),

    changeInvoice(invoice, changes) {
      store.emit('invoices', Object.assign(invoice, changes));
      store.hook({ type: 'payment' });
    },
  };
  return { endpoints, controls };
}
