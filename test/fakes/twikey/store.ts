import { createHmac } from 'node:crypto';

export const API_KEY = 'twikey-key';
export const PRIVATE_KEY = '00112233445566778899AABBCCDDEEFF';
export const WEBSITE_KEY = 'twikey-website-key';

export class Refusal extends Error {
  constructor(code, extra) {
    super(code);
    this.extra = extra;
  }
}

export function refuse(code) {
  throw new Refusal(code);
}

export const signatureOf = (key, message) =>
  createHmac('sha256', key).update(message).digest('hex').toUpperCase();

export const CUSTOMER = 'customerNumber email firstname lastname l mobile address zip city country';

/** What the endpoints of the Twikey fake share. */
export function createStore({ clock, url, callBack }) {
  let lastId = 100;
  const feeds = {};
  const feedNamed = (name) => (feeds[name] ??= { events: [], cursor: 0 });

  const store = {
    ...{ mandates: [], subscriptions: [], transactions: [], links: [], invoices: [], transfers: [] },
    ...{ beneficiaries: [], blocked: [], imports: [], calls: [], pageSize: 20, url },
    nextId: () => (lastId += 1),
    now: () => clock.now().toISOString(),

    hook(fields) {
      const query = String(new URLSearchParams(fields));
      const headers = { 'x-signature': signatureOf(API_KEY, decodeURIComponent(query.replaceAll('+', ' '))) };
      if (store.webhookUrl) callBack(`${store.webhookUrl}?${query}`, { headers });
    },

    /** Sequence numbers have gaps. */
    emit: (name, entry) =>
      void feedNamed(name).events.push({ seq: store.nextId(), entry: structuredClone(entry) }),

    /** Reading moves the cursor, whether or not the answer arrives. */
    feed(name, key, fields = '') {
      const read = (_, { headers }) => {
        const feed = feedNamed(name);
        const after = Number(headers['x-resume-after'] ?? feed.cursor);
        const page = feed.events.filter(({ seq }) => seq > after).slice(0, store.pageSize);
        feed.cursor = page.at(-1)?.seq ?? after;
        return {
          headers: page.length > 0 ? { 'X-LAST': feed.cursor } : {},
          body: { [key]: page.map(({ entry }) => entry) },
        };
      };
      return [fields, read];
    },

    mandate: (mndtId) => store.mandates.find((each) => each.mndtId === mndtId) ?? refuse('err_no_contract'),

    collectable(mndtId) {
      const mandate = store.mandate(mndtId);
      return mandate.state === 'SIGNED' && !mandate.isPassive ? mandate : refuse('err_invalid_state');
    },
  };
  return store;
}
