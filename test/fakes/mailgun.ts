import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { afterAll, beforeAll, beforeEach } from 'vitest';

const MAILGUN = { domain: 'mg.desk.example', apiKey: 'api-key', signingKey: 'signing-key' };

/**
 * Mailgun's sending and events API on loopback, as its documents describe them. Each entry of `script`
 * decides one post: a status, `'lose the answer'` or `'lose the request'`. Call it before `useDesk`.
 */
export function useMailgun() {
  const fake = { url: '' };

  async function answer(request) {
    const body = await buffer(request);
    const { pathname, searchParams } = new URL(request.url, fake.url);
    if (request.headers.authorization !== `Basic ${btoa(`api:${MAILGUN.apiKey}`)}`)
      return [401, { message: 'Forbidden' }];
    if (pathname === `/v3/${MAILGUN.domain}/events`) {
      const known = fake.sent.filter(({ messageId }) => messageId === `<${searchParams.get('message-id')}>`);
      return [200, { items: fake.isLogLate ? [] : known.map(() => ({ event: 'accepted' })) }];
    }
    if (pathname !== `/v3/${MAILGUN.domain}/messages.mime`) return [404, { message: 'Domain not found' }];

    const step = fake.script.shift();
    if (typeof step === 'number') return [step, { message: 'Not this one' }];
    if (step === 'lose the request') return undefined;
    const headers = { 'content-type': request.headers['content-type'] };
    const form = await new Response(body, { headers }).formData();
    const mail = await simpleParser(Buffer.from(await form.get('message').arrayBuffer()));
    fake.sent.push({ ...mail, recipients: form.getAll('to'), outboxId: form.get('v:ledgerdesk-mail') });
    return step ? undefined : [200, { id: mail.messageId, message: 'Queued. Thank you.' }];
  }

  const server = createServer(async (request, response) => {
    const result = await answer(request);
    if (!result) return response.destroy();
    response.writeHead(result[0], { 'content-type': 'application/json', connection: 'close' });
    response.end(JSON.stringify(result[1]));
  });
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    fake.url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => void Object.assign(fake, { sent: [], script: [], isLogLate: false }));
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return fake;
}

export function signatureBlock({ key = MAILGUN.signingKey, at = Date.now() } = {}) {
  const [timestamp, token] = [String(Math.floor(at / 1000)), randomBytes(25).toString('hex')];
  const signature = createHmac('sha256', key).update(`${timestamp}${token}`).digest('hex');
  return { timestamp, token, signature };
}

/** A route's post, for `fetch`. A value is text, bytes or, in multipart, `{ filename, type, bytes }`. */
export function routePost(fields, encoding) {
  const entries = Object.entries(fields);
  if (encoding === 'urlencoded') {
    const encoded = (value) =>
      Buffer.from(value).toString('hex').replace(/../g, '%$&').replaceAll('%20', '+');
    const body = entries.map(([name, value]) => `${name}=${encoded(value)}`).join('&');
    return { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' }, body };
  }
  const boundary = randomUUID();
  const pieces = entries.flatMap(([name, value]) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`,
    value.type ? `; filename="${value.filename}"\r\nContent-Type: ${value.type}` : '',
    '\r\n\r\n',
    value.bytes ?? value,
    '\r\n',
  ]);
  const body = Buffer.concat([...pieces, `--${boundary}--\r\n`].map((piece) => Buffer.from(piece)));
  return { method: 'POST', headers: { 'content-type': `multipart/form-data; boundary=${boundary}` }, body };
}

/** A webhook's body, about a mail that the fake has taken. */
export function webhook(mail, data, signature = signatureBlock()) {
  return {
    signature,
    'event-data': {
      id: randomUUID(),
      timestamp: Date.now() / 1000,
      recipient: mail.recipients[0],
      message: { headers: { 'message-id': mail.messageId.slice(1, -1) } },
      'user-variables': mail.outboxId ? { 'ledgerdesk-mail': mail.outboxId } : {},
      ...data,
    },
  };
}

export const HARD_BOUNCE = {
  event: 'failed',
  severity: 'permanent',
  reason: 'bounce',
  'delivery-status': { code: 550, message: '5.1.1 No such user' },
};

export function addMailgunMailbox({ owner }, changes = {}) {
  const input = {
    ...{ name: 'Help', address: 'help@desk.example', intake: 'MAILGUN', transport: 'MAILGUN' },
    ...{
      mailgunDomain: MAILGUN.domain,
      mailgunApiKey: MAILGUN.apiKey,
      mailgunSigningKey: MAILGUN.signingKey,
    },
    ...changes,
  };
  return owner.create('Mailbox', input, 'id mailgunMimeRouteUrl mailgunParsedRouteUrl mailgunWebhookUrls');
}
