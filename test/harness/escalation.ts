import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { expect, onTestFinished } from 'vitest';
import { decrypt } from '../../platform/secrets.ts';
import { createHelpdesk } from './support.ts';

async function bodyOf(response) {
  const body = await response.json();
  expect(response.status, JSON.stringify(body)).toBe(200);
  return body;
}

export const textsOf = (ticket) => ticket.messages.map(({ text }) => text);

/** A help desk, with what its widget does for a visitor. */
export async function createEscalationDesk(desk) {
  const helpdesk = await createHelpdesk(desk);
  const { anonymous, owner, system, outbox } = helpdesk;
  let secret;

  const request = (input = {}, headers = {}) =>
    anonymous.post(
      '/api/kb/tickets',
      { subject: 'Export', message: 'It fails.', idempotencyKey: randomUUID(), ...input },
      headers,
    );

  /** `next()` gives each line in turn. */
  async function listen(token, headers = {}) {
    const response = await anonymous.post('/api/kb/ticket/live', { token }, headers);
    expect(response.status).toBe(200);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    const close = () => reader.cancel().catch(() => undefined);
    onTestFinished(close);
    let unread = '';

    async function next() {
      while (!unread.includes('\n')) {
        const { value, done } = await reader.read();
        if (done) return undefined;
        unread += value;
      }
      const [line, ...rest] = unread.split('\n');
      unread = rest.join('\n');
      return line ? JSON.parse(line) : next();
    }
    return { next, close };
  }

  return {
    ...helpdesk,
    request,
    listen,

    /** The visitor's side of a new ticket. `id` is what staff know it by. */
    async escalate(input, headers) {
      const { token, ticket } = await bodyOf(await request(input, headers));
      const { id } = await system.db.ticket.findFirst({ where: { number: ticket.number } });
      const call = async (path, body = {}) =>
        (await bodyOf(await anonymous.post(path, { token, ...body }))).ticket;
      return {
        ...{ id, token, ticket },
        view: () => call('/api/kb/ticket'),
        texts: async () => textsOf(await call('/api/kb/ticket')),
        say: (message, idempotencyKey) => call('/api/kb/ticket/messages', { message, idempotencyKey }),
      };
    },

    /** A visitor for whom the host vouches. */
    async signed(claims, visitor = {}) {
      secret ??= (await owner.run('mutation { secret: rotateWidgetIdentitySecret }')).secret;
      const jwt = new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1y');
      return { ...visitor, identityToken: await jwt.sign(Buffer.from(secret)) };
    },

    configureWidget: (input) =>
      owner.run(
        'mutation ($input: UpdateWidgetSettingsInput!) { updateWidgetSettings(input: $input) { id } }',
        {
          input,
        },
      ),

    availability: async (segment = '') =>
      bodyOf(await anonymous.fetch(`/api/kb/availability?segment=${segment}`)),

    /** The confirmation mails, as their recipients see them. */
    async confirmations() {
      return (await outbox())
        .filter(({ isConfidential }) => isConfidential)
        .map((mail) => ({ ...mail, text: decrypt(system.services.settings.secretKey, mail.text) }))
        .map((mail) => ({ ...mail, path: mail.text.match(/\/confirm-address\?\S+/)?.[0] }));
    },
  };
}
