import { CUSTOMER, refuse } from './store.ts';

const FILE = 'sdd_twikey_0001.xml';

/** Transfers, customers, checks and reports. */
export function otherEndpoints(store) {
  const { transfers, beneficiaries } = store;
  const files = [];
  let listedCount = 0;

  function addTransfer({ iban, amount, message, ref = null }) {
    transfers.push({ id: `E2E${store.nextId()}`, iban, amount: Number(amount), msg: message, ref });
    return { body: { Entries: [transfers.at(-1)] } };
  }
  const transferWith = (id) => transfers.find((each) => each.id === id) ?? refuse('err_no_transaction');
  const beneficiaryWith = (iban, customerNumber) =>
    beneficiaries.find((each) => each.iban === iban && each.customerNumber === customerNumber);
  const batchOf = (pmtinfid) => ({
    id: 1,
    pmtinfid,
    entries: transfers.filter(({ batch }) => batch === pmtinfid).length,
  });

  const endpoints = {
    'POST /transaction/refund': [
      'id* message* amount* ref place iban bic',
      (given) => {
        const transaction =
          store.transactions.find(({ id, books }) => String(id) === given.id && books === 'paid') ??
          refuse('err_invalid_params');
        return addTransfer({ iban: transaction.mandate.iban, ...given });
      },
    ],
    'POST /transfer': [
      'message* amount* customerNumber iban ref date place',
      (given) =>
        beneficiaryWith(given.iban, given.customerNumber)?.available
          ? addTransfer(given)
          : refuse('err_not_found'),
    ],
    'GET /transfer': store.feed('transfers', 'Entries'),
    'GET /transfer/detail': ['id*', ({ id }) => ({ body: { Entries: [transferWith(id)] } })],
    'DELETE /transfer': [
      'id*',
      ({ id }) => {
        if (transferWith(id).batch) refuse('err_invalid_state');
        transfers.splice(transfers.indexOf(transferWith(id)), 1);
      },
    ],
    'POST /transfer/complete': [
      'ct* iban',
      () => {
        const pmtinfid = `Twikey-${store.nextId()}`;
        for (const transfer of transfers) transfer.batch ??= pmtinfid;
        return { body: { CreditTransfers: [batchOf(pmtinfid)].filter(({ entries }) => entries > 0) } };
      },
    ],
    'GET /transfer/complete': [
      'id pmtinfid',
      ({ pmtinfid }) => ({ body: { CreditTransfers: [{ ...batchOf(pmtinfid), progress: 'download' }] } }),
    ],
    'GET /transfers/beneficiaries': ['withAddress*', () => ({ body: { beneficiaries } })],
    'POST /transfers/beneficiaries': [
      `iban* name* bic companyName vatno ${CUSTOMER}`,
      ({ iban, name, customerNumber, address }) => {
        if (!address) refuse('register_address_missing');
        if (!beneficiaryWith(iban, customerNumber))
          beneficiaries.push({ iban, name, customerNumber, available: true });
        return { body: beneficiaryWith(iban, customerNumber) };
      },
    ],
    'DELETE /transfers/beneficiaries/:': [
      'customerNumber',
      ({ customerNumber }, { path }) =>
        void ((beneficiaryWith(path[0], customerNumber) ?? refuse('err_not_found')).available = false),
    ],

    'PATCH /customer/:': [
      `ct companyName coc ${CUSTOMER}`,
      (given, { path }) =>
        void Object.assign(
          store.mandates.find(({ customerNumber }) => customerNumber === path[0]) ??
            refuse('err_debtor_not_found'),
          given,
        ),
    ],
    'GET /issuers/(ideal|idin|emachtiging)': [
      'type',
      ({ type = 'core' }) => ({ body: [{ Bic: 'ABNANL2A', Name: `A ${type} bank` }] }),
    ],
    'GET /payment/methods': ['ct*', () => ({ body: ['bancontact', 'visa'] })],
    'POST /ident': [
      'ct* method* bic l',
      ({ ct, method }) =>
        ct === '30' ? { body: { url: `${store.url()}/${method}` } } : refuse('err_no_such_ct'),
    ],
    'POST /ibancheck': [
      'iban* name*',
      ({ name }) => ({
        body: {
          iban: { found: true, valid: true, blackListed: false, nameMatching: name === 'Acme' },
          name: { valid: true, suggestion: name === 'Acme' ? '' : 'Acme' },
          account: { active: true },
        },
      }),
    ],

    'POST /files': [
      'sdd* paylink* format',
      () => ({
        status: 204,
        headers: { 'X-FILES-CREATED': files.push({ name: FILE, created: store.now() }) },
      }),
    ],
    'GET /files': [
      '',
      (_, { headers }) => {
        const Files = headers['x-reset']
          ? files.filter(({ created }) => created >= headers['x-reset'])
          : files.slice(listedCount);
        listedCount = files.length;
        return { body: { Files } };
      },
    ],
    'GET /files/:': [
      '',
      (_, { path }) =>
        files.some(({ name }) => name === path[0]) ? { body: '<Document/>' } : refuse('err_not_found'),
    ],
    'GET /reporting': store.feed('statements', 'Statements'),
  };

  const controls = {
    /** The merchant signs the batches at the bank. */
    payTransfers() {
      for (const transfer of transfers.filter(({ batch, state }) => batch && !state))
        store.emit('transfers', Object.assign(transfer, { state: 'PAID' }));
      store.hook({ type: 'payment' });
    },
  };
  return { endpoints, controls };
}
