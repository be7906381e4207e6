import { setTimeout as sleep } from 'node:timers/promises';
import { ISSUE } from './billing.ts';
import { COLLECT_INVOICE } from './providers.ts';
import { composeMail, postMail } from './support.ts';

const PAUSE_MS = 150;

/** The server did not say yes or no: the connection broke, or it reported a fault of its own. */
class Unanswered extends Error {}

async function answerOf(request) {
  const answer = await request
    .then((response) => response.json())
    .catch((cause) => Promise.reject(new Unanswered('No answer.', { cause })));
  if (!answer.errors) return answer;
  const isFault = answer.errors.every(({ extensions }) => extensions?.code === 'INTERNAL_SERVER_ERROR');
  throw new (isFault ? Unanswered : Error)(JSON.stringify(answer.errors));
}

/**
 * Clients that write without end, and repeat each request until it is answered. `written` holds what the
 * server has acknowledged. A refusal ends its client, and `stop` then rejects.
 */
export function startWriteLoad(owner, { contactId, billingAccountIds }) {
  const written = { tickets: [], replies: [], mails: [], invoices: [], debits: [], retries: 0 };
  let [serial, isStopping, isAbandoned] = [0, false, false];

  async function persist(attempt) {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof Unanswered) || isAbandoned) throw error;
        written.retries += 1;
        await sleep(PAUSE_MS);
      }
    }
  }
  const run = async (query, variables) =>
    Object.values((await answerOf(owner.post('/graphql', { query, variables }))).data)[0];
  const create = (type, input) =>
    run(`mutation ($input: Create${type}Input!) { create${type}(input: $input) { id } }`, { input });

  async function converse() {
    const subject = `ticket-${++serial}`;
    const input = { subject, body: { text: subject }, contactId, idempotencyKey: subject };
    const ticket = await persist(() => create('Ticket', input));
    written.tickets.push({ id: ticket.id, subject });

    for (const text of [`reply-${++serial}`, `reply-${++serial}`]) {
      const reply = { ticketId: ticket.id, content: { text }, idempotencyKey: text };
      written.replies.push({ ...(await persist(() => create('Message', reply))), ticketId: ticket.id });
    }
  }

  async function mail() {
    const subject = `mail-${++serial}`;
    const raw = await composeMail({
      ...{ subject, text: subject, from: `${subject}@bakery.example` },
      attachments: [{ filename: 'a.txt', content: subject }],
    });
    const { id, ticketId } = await persist(() => answerOf(postMail(owner, raw)));
    written.mails.push({ id, ticketId, subject, raw });
  }

  /** Each invoice has an amount of its own, by which the provider's ledger names it. */
  async function bill() {
    const amount = `${++serial}.07`;
    const billingAccountId = billingAccountIds[written.invoices.length % billingAccountIds.length];
    // Drafts take no idempotency key, so a client in doubt begins a new one.
    const id = await persist(async () => {
      const { id: proformaId } = await create('Proforma', { billingAccountId });
      await create('ProformaLine', {
        proformaId,
        description: 'Work',
        quantity: '1',
        unitPrice: amount,
        vatRate: '0',
      });
      return proformaId;
    });
    const invoice = await persist(() => run(ISSUE, { id }));
    written.invoices.push({ ...invoice, amount });

    const input = { invoiceId: invoice.id, idempotencyKey: amount };
    written.debits.push({
      id: (await persist(() => run(COLLECT_INVOICE, { input }))).id,
      invoiceId: invoice.id,
    });
  }

  const clients = Promise.allSettled(
    [converse, converse, mail, bill, bill].map(async (work) => {
      while (!isStopping) await work().then(() => sleep(PAUSE_MS));
    }),
  );
  return {
    written,
    /** Lets each client finish what it has begun. */
    async stop() {
      isStopping = true;
      for (const { reason } of await clients) if (reason) throw reason;
    },
    abandon: () => void ([isStopping, isAbandoned] = [true, true]),
  };
}
