import { CUSTOMER, refuse, signatureOf, WEBSITE_KEY } from './store.ts';

export const BANK_ACCOUNT = 'BE68539007547034';

const INVITE = `ct* mandateNumber iban bic companyName vatno token ${CUSTOMER}`;
const TERMS = 'mndtId* message* amount* start* recurrence stopAfter';

const documentOf = (mandate) => ({
  MndtId: mandate.mndtId,
  LclInstrm: mandate.ct === '20' ? 'B2B' : 'CORE',
  DbtrAcct: mandate.iban,
  DbtrAgt: { FinInstnId: { BICFI: 'GKCCBEBB' } },
  Dbtr: { Nm: mandate.companyName, CtctDtls: { EmailAdr: mandate.email, Othr: mandate.customerNumber } },
  SplmtryData: [
    { Key: 'TemplateId', Value: Number(mandate.ct) },
    { Key: 'plan', Value: null },
    { Key: 'SignerDate#0', Value: mandate.signDate },
  ],
});

export function mandateEndpoints(store) {
  const { mandates, subscriptions } = store;

  function announce(mandate, message) {
    store.emit('mandates', { ...message, EvtTime: store.now() });
    store.hook({ type: 'contract', mandateNumber: mandate.mndtId, state: mandate.state, reason: 'a change' });
  }

  function prepare(given) {
    const mndtId = given.mandateNumber ?? `CORE${store.nextId()}`;
    if (mndtId.length > 34) refuse('err_too_long');
    if (mandates.some((each) => each.mndtId === mndtId)) refuse('err_double_mandatenumber');
    mandates.push({ ...given, mndtId, state: 'PREPARED', url: `${store.url()}/sign/${store.nextId()}` });
    return mandates.at(-1);
  }

  function sign(mandate) {
    Object.assign(mandate, {
      state: 'SIGNED',
      iban: mandate.iban ?? BANK_ACCOUNT,
      signDate: mandate.signDate ?? store.now(),
    });
    announce(mandate, { Mndt: documentOf(mandate) });
    return mandate;
  }

  function amend(mandate, changes) {
    const OrgnlMndtId = mandate.mndtId;
    Object.assign(mandate, changes);
    announce(mandate, { AmdmntRsn: { Rsn: '_T50' }, OrgnlMndtId, Mndt: documentOf(mandate) });
  }

  function cancel(mandate, Rsn) {
    if (mandate.state === 'CANCELLED') refuse('err_invalid_state');
    if (mandate.state === 'PREPARED') {
      mandates.splice(mandates.indexOf(mandate), 1);
      return store.hook({ type: 'contract', mandateNumber: mandate.mndtId, event: 'Cancel' });
    }
    mandate.state = 'CANCELLED';
    announce(mandate, { CxlRsn: { Rsn }, OrgnlMndtId: mandate.mndtId });
  }

  function termsOf({ mndtId, message, amount, start, recurrence = '1m', stopAfter = 0 }) {
    store.collectable(mndtId);
    if (start <= store.now().slice(0, 10)) refuse('err_invalid_date');
    if (!/^(1w|([1-46]|12)m)$/.test(recurrence)) refuse('err_invalid_params');
    return {
      mndtId,
      message,
      amount: Number(amount),
      start,
      next: start,
      recurrence,
      stopAfter: Number(stopAfter),
    };
  }

  function subscribe(given) {
    subscriptions.push({
      id: store.nextId(),
      state: 'active',
      runs: 0,
      ref: given.ref?.toUpperCase(),
      ...termsOf(given),
    });
    return subscriptions.at(-1);
  }

  const subscriptionAt = ([mndtId, ref]) =>
    subscriptions.findLast(
      (each) => each.mndtId === mndtId && each.ref === ref && each.state !== 'cancelled',
    ) ?? refuse('err_not_found');
  const setState = (state) => ['', (_, { path }) => void (subscriptionAt(path).state = state)];
  const signedFor = (iban) => mandates.filter((each) => each.iban === iban && each.state === 'SIGNED');

  const endpoints = {
    'POST /invite': [
      INVITE,
      (given) => {
        const { mndtId, url } = prepare(given);
        return { body: { mndtId, url, key: url.split('/').at(-1) } };
      },
    ],
    'POST /sign': [
      `${INVITE} method* digsig signDate place`,
      (given) => {
        const mandate = prepare(given);
        if (given.method === 'import') sign(mandate);
        return { body: { MndtId: mandate.mndtId, url: given.method === 'itsme' ? mandate.url : undefined } };
      },
    ],
    'GET /mandate': store.feed('mandates', 'Messages'),
    'DELETE /mandate': ['mndtId* rsn* notify', ({ mndtId, rsn }) => cancel(store.mandate(mndtId), rsn)],
    'GET /mandate/detail': [
      'mndtId* force',
      ({ mndtId, force }) => {
        const mandate = store.mandate(mndtId);
        if (mandate.state !== 'SIGNED' && force !== 'true') refuse('err_invalid_state');
        const headers = {
          'X-STATE': mandate.state,
          'X-COLLECTABLE': String(mandate.state === 'SIGNED' && !mandate.isPassive),
        };
        return { headers, body: { Mndt: documentOf(mandate) } };
      },
    ],
    'POST /mandate/update': [
      `mndtId* ct state iban bic companyName vatno ${CUSTOMER}`,
      ({ state, ...given }) =>
        amend(store.mandate(given.mndtId), { ...given, ...(state && { isPassive: state === 'passive' }) }),
    ],
    'POST /customeraccess': [
      'mndtId*',
      ({ mndtId }) => ({ body: { token: 'T', url: `${store.mandate(mndtId).url}/access` } }),
    ],
    'GET /mandate/pdf': [
      'mndtId*',
      ({ mndtId }) => ({ body: store.mandate(mndtId).pdf ?? Buffer.from('%PDF-1.4') }),
    ],
    'POST /mandate/pdf': [
      'mndtId*',
      ({ mndtId }, { body }) => void sign(Object.assign(store.mandate(mndtId), { pdf: body })),
    ],
    'GET /legal': [
      'locale',
      ({ locale = 'en' }) => ({ body: { bySigning: `By signing (${locale})`, infoCorrect: '' } }),
    ],

    'POST /subscription': [`${TERMS} ref plan`, (given) => ({ body: subscribe(given) })],
    'GET /subscription/query': [
      'mndtId customerNumber state page',
      ({ mndtId, page = 0 }) => ({
        body: {
          Subscriptions: Number(page) > 0 ? [] : subscriptions.filter((each) => each.mndtId === mndtId),
        },
      }),
    ],
    'GET /subscription/:/:': ['', (_, { path }) => ({ body: subscriptionAt(path) })],
    'POST /subscription/:/:': [
      TERMS,
      (given, { path }) => ({ body: Object.assign(subscriptionAt(path), termsOf(given)) }),
    ],
    'DELETE /subscription/:/:': setState('cancelled'),
    'POST /subscription/:/:/suspend': setState('suspended'),
    'POST /subscription/:/:/resume': setState('active'),

    'GET /ibanblacklist': ['', () => ({ body: store.blocked })],
    'POST /ibanblacklist': [
      'iban* rsn* state notify',
      ({ iban, rsn, state }) => {
        store.blocked.push({ iban, rsn });
        for (const mandate of signedFor(iban)) {
          if (state === 'cancel') cancel(mandate, rsn);
          if (state === 'passive') amend(mandate, { isPassive: true });
        }
        return { body: { iban, rsn, state } };
      },
    ],
    'DELETE /ibanblacklist': [
      'iban* state notify',
      ({ iban, state }) => {
        store.blocked = store.blocked.filter((each) => each.iban !== iban);
        if (state === 'active') for (const mandate of signedFor(iban)) amend(mandate, { isPassive: false });
        return { body: { iban, state } };
      },
    ],
  };

  const controls = {
    /** Gives the values for the exit URL. */
    signMandate(url) {
      const { mndtId } = sign(mandates.find((each) => each.url === url));
      return { mandateNumber: mndtId, status: 'ok', s: signatureOf(WEBSITE_KEY, `${mndtId}/ok`) };
    },
    // What people do in Twikey's own pages.
    signThere: (fields) => sign(prepare({ ct: '10', ...fields })),
    amendThere: amend,
    cancelThere: cancel,
    subscribeThere: subscribe,
  };
  return { endpoints, controls };
}
