import { afterEach, describe, expect, it } from 'vitest';
import { HOUR, MINUTE } from '../../../platform/clock.ts';
import { addMailgunMailbox, HARD_BOUNCE, signatureBlock, useMailgun, webhook } from '../../fakes/mailgun.ts';
import { useSmtp } from '../../fakes/smtp.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds, postMail } from '../../harness/support.ts';

const mailgun = useMailgun();
const smtp = useSmtp();
const desk = useDesk(() => ({ MAILGUN_URL: mailgun.url, SMTP_URL: smtp.url }));
afterEach(() => desk.clock.reset());

const SHOP = 'shop@bakery.example';
const LIFT = 'mutation ($id: ID!) { liftSuppressedAddress(id: $id) }';
const RETRY = 'mutation ($id: ID!) { retryOutgoingMail(id: $id) { id } }';
const SHOWN = `query ($id: ID!) { outgoingMail(id: $id) {
  status lastError deliveryState deliveries { address state reason events { kind source } } } }`;

async function setUp(changes) {
  const help = await createHelpdesk(desk);
  const mailbox = await addMailgunMailbox(help, changes);
  const ticket = await help.openTicket();

  async function send(input = {}) {
    const { outgoingMail } = await help.reply(
      ticket,
      'Try this.',
      input,
      'outgoingMail { id internetMessageId }',
    );
    async function shown(after = 0) {
      desk.clock.advance(after);
      await desk.runJobs();
      return (await help.owner.run(SHOWN, { id: outgoingMail.id })).outgoingMail;
    }
    await desk.runJobs();
    return { ...outgoingMail, shown, taken: mailgun.sent.at(-1) };
  }
  const suppressed = async () =>
    (await help.owner.run('{ list: suppressedAddresses { nodes { id address cause } } }')).list.nodes;
  return { ...help, mailbox, ticket, send, suppressed };
}

const post = async (path, body) => (await desk.anonymous.post(path, body)).status;

describe('sending through Mailgun', () => {
  it('posts the whole message, for every recipient', async () => {
    const { shown, id, internetMessageId } = await (await setUp()).send({ cc: ['boss@bakery.example'] });
    expect(await shown()).toMatchObject({ status: 'SENT', deliveryState: 'SENT' });
    expect(mailgun.sent).toMatchObject([
      { recipients: [SHOP, 'boss@bakery.example'], messageId: internetMessageId, outboxId: id },
    ]);
  });

  it('waits for a wrong key to be mended, tries again when told to, and stops at a refusal', async () => {
    const { send, owner, mailbox, agent } = await setUp({ mailgunApiKey: 'wrong' });
    const test = async () =>
      (
        await owner.run('mutation ($id: ID!) { testMailbox(id: $id) { sending { error } } }', {
          id: mailbox.id,
        })
      ).testMailbox.sending.error;
    const { shown } = await send();
    expect(await shown()).toMatchObject({ status: 'WAITING', lastError: expect.stringContaining('API key') });
    expect(await test()).toContain('401');

    mailgun.script.push(429);
    await owner.update('Mailbox', mailbox.id, { mailgunApiKey: 'api-key' });
    await desk.runJobs();
    expect([(await shown(5 * MINUTE)).status, await test()]).toEqual(['SENT', null]);

    mailgun.script.push(400);
    expect(await (await send()).shown()).toMatchObject({
      deliveries: [{ state: 'FAILED', reason: 'Mailgun answered 400: Not this one.' }],
    });
    expect(await notificationKinds(agent)).toContain('REPLY_UNDELIVERED');
  });

  it.each(['lose the answer', 'lose the request', 502])('sends exactly once after "%s"', async (mishap) => {
    Object.assign(mailgun, { script: [mishap], isLogLate: true });
    const { shown } = await (await setUp()).send();
    expect(await shown(10 * MINUTE)).toMatchObject({ status: 'WAITING' });

    mailgun.isLogLate = false;
    expect(await shown(HOUR)).toMatchObject({ status: 'SENT' });
    expect(mailgun.sent).toHaveLength(1);
  });
});

describe("Mailgun's events", () => {
  it('give each recipient a state, whatever their order and however often they come', async () => {
    const { send, suppressed, agent, owner } = await setUp();
    const { taken, shown, id } = await send({ cc: ['boss@bakery.example', 'full@bakery.example'] });
    const bounce = webhook(taken, { ...HARD_BOUNCE, recipient: 'Boss@Bakery.example' });
    const full = { ...HARD_BOUNCE, 'delivery-status': { code: 552, message: '5.2.2 Full' } };
    const posts = [
      ['/mg-permanent-fail', bounce],
      ['/mg-permanent-fail', { ...bounce, signature: signatureBlock() }],
      ['/mg-complained', webhook(taken, { event: 'complained' }, bounce.signature)],
      ['/mg-delivered', webhook(taken, { event: 'delivered', recipient: 'boss@bakery.example' })],
      ['/mg-opened', webhook({ ...taken, outboxId: undefined }, { event: 'opened' })],
      ['/mg-clicked', webhook(taken, { event: 'clicked' })],
      ['/mg-temporary-fail', webhook(taken, { event: 'failed', severity: 'temporary' })],
      ['/mg-permanent-fail', webhook(taken, { ...full, recipient: 'full@bakery.example' })],
      ['/mg-permanent-fail', webhook(taken, { ...HARD_BOUNCE, recipient: 'stranger@a.example' })],
    ];
    for (const [path, body] of posts) expect(await post(path, body), path).toBe(200);

    const kinds = (...all) => all.map((kind) => ({ kind }));
    expect(await shown()).toMatchObject({
      deliveryState: 'BOUNCED',
      deliveries: [
        { address: SHOP, state: 'DELIVERED', events: kinds('OPENED', 'CLICKED', 'DELAYED') },
        { state: 'BOUNCED', reason: '550 5.1.1 No such user', events: kinds('BOUNCED', 'DELIVERED') },
        { state: 'FAILED' },
      ],
    });
    expect(await suppressed()).toMatchObject([{ address: 'boss@bakery.example', cause: 'BOUNCE' }]);
    expect((await notificationKinds(agent)).filter((kind) => kind === 'REPLY_UNDELIVERED')).toHaveLength(1);
    expect(await owner.run('{ outgoingMails(filter: { isUndelivered: true }) { nodes { id } } }')).toEqual({
      outgoingMails: { nodes: [{ id }] },
    });
  });

  it("are refused without a signature, or with another organisation's", async () => {
    const { send, mailbox } = await setUp();
    const other = await setUp({ mailgunSigningKey: 'other-key' });
    const { taken, shown } = await send();
    expect(mailbox.mailgunWebhookUrls).toHaveLength(6);
    for (const { pathname } of mailbox.mailgunWebhookUrls.map((url) => new URL(url))) {
      const forged = webhook(taken, HARD_BOUNCE, signatureBlock({ key: 'other-key' }));
      expect(await post(`${pathname}?org=${other.slug}`, forged)).toBe(401);
      expect((await other.owner.post(pathname, { ...forged, signature: undefined })).status).toBe(401);
    }
    expect(await shown()).toMatchObject({ deliveries: [{ state: 'SENT', events: [] }] });

    const { pathname, search } = new URL(mailbox.mailgunWebhookUrls[0]);
    const foreign = webhook({ recipients: [SHOP], messageId: '<1@newsletter.example>' }, HARD_BOUNCE);
    expect(await (await desk.anonymous.post(pathname + search, foreign)).json()).toEqual({
      outcome: 'ignored',
    });
  });
});

describe('/mail-report', () => {
  it("takes an event from the organisation's own key, for a recipient of the mail", async () => {
    const { send, owner, anonymous, addUser } = await setUp({ transport: 'SERVER' });
    const { shown, internetMessageId: messageId } = await send();
    const report = { messageId, recipient: SHOP, event: 'delivered' };
    const refusal = async (client, changes) =>
      errorOf(await client.post('/mail-report', { ...report, ...changes }));

    expect(await refusal(anonymous)).toMatchObject({ status: 401 });
    expect(await refusal(await addUser('VIEWER'))).toMatchObject({ status: 403 });
    expect(await refusal((await desk.createOrganization()).owner)).toMatchObject({ status: 404 });
    expect(await refusal(owner, { recipient: 'a@b.example' })).toMatchObject({ paths: ['recipient'] });
    expect(await refusal(owner, { event: 'lost' })).toMatchObject({ paths: ['event'] });
    for (const outcome of ['recorded', 'repeated'])
      expect(await (await owner.post('/mail-report', report)).json()).toMatchObject({ outcome });
    expect(await shown()).toMatchObject({
      deliveries: [{ state: 'DELIVERED', events: [{ source: 'API' }] }],
    });
  });
});

describe('a suppressed address', () => {
  it.each(['MAILGUN', 'SERVER'])('gets nothing through %s until staff lift it', async (transport) => {
    const { send, suppressed, agent, owner } = await setUp({ transport });
    const sent = () => [...mailgun.sent, ...smtp.received].map(({ recipients }) => recipients);
    smtp.received.length = 0;
    const complain = ({ internetMessageId: messageId }, occurredAt) =>
      owner.post('/mail-report', { messageId, recipient: SHOP, event: 'complained', occurredAt });
    const [first, second] = [await send(), await send()];
    await complain(first);

    const [held, copied] = [await send(), await send({ cc: ['boss@bakery.example'] })];
    expect(await held.shown()).toMatchObject({
      status: 'FAILED',
      deliveries: [{ state: 'SUPPRESSED', reason: expect.stringContaining('spam') }],
    });
    expect(await copied.shown()).toMatchObject({ deliveries: [{ state: 'SUPPRESSED' }, { state: 'SENT' }] });
    expect(sent().slice(2)).toEqual([['boss@bakery.example']]);
    expect(await owner.fail(RETRY, { id: held.id })).toMatchObject({ code: 'CONFLICT' });

    await agent.run(LIFT, { id: (await suppressed())[0].id });
    await complain(first, new Date(Date.now() + HOUR).toISOString());
    await complain(second, new Date(Date.now() - HOUR).toISOString());
    expect(await suppressed()).toEqual([]);
    await owner.run(RETRY, { id: held.id });
    expect(await held.shown()).toMatchObject({ deliveryState: 'SENT' });
    expect(sent().slice(3)).toEqual([[SHOP]]);
  });

  it('does not get the mail that was already waiting, but does get the password link it asks for', async () => {
    const { send, agent } = await setUp();
    const { taken } = await send({ cc: [agent.email] });
    mailgun.script.push(429, 429, 429);
    const waiting = await send();
    for (const recipient of taken.recipients)
      await post('/mg-permanent-fail', webhook(taken, { ...HARD_BOUNCE, recipient }));
    await desk.anonymous.post('/auth/request-password-reset', { email: agent.email });

    expect(await waiting.shown(HOUR)).toMatchObject({ status: 'FAILED', deliveryState: 'SUPPRESSED' });
    expect([mailgun.sent.length, smtp.to(agent.email).length]).toEqual([1, 1]);
  });
});

it('suppresses the recipient who complains by mail', async () => {
  const { send, owner, suppressed } = await setUp();
  const { shown, internetMessageId } = await send();
  const complaint = [
    'From: feedback@provider.example',
    'Content-Type: multipart/report; report-type=feedback-report; boundary=b\r\n',
    `--b\r\nContent-Type: message/feedback-report\r\n\r\nFeedback-Type: abuse\r\nOriginal-Rcpt-To: ${SHOP}\r\n`,
    `--b\r\nContent-Type: text/rfc822-headers\r\n\r\nMessage-ID: ${internetMessageId}\r\n\r\n--b--\r\n`,
  ];
  await postMail(owner, complaint.join('\r\n'));

  expect(await shown()).toMatchObject({ deliveryState: 'COMPLAINED' });
  expect(await suppressed()).toMatchObject([{ address: SHOP, cause: 'COMPLAINT' }]);
});

describe('a delivery report with an empty return path', () => {
  const report = (messageId, recipient, action, status) =>
    [
      'Return-Path: <>',
      'From: MAILER-DAEMON@bakery.example',
      'To: help@desk.example',
      `Subject: Delivery status: ${action}`,
      'Content-Type: multipart/report; report-type=delivery-status; boundary=b',
      '\r\n--b\r\nContent-Type: text/plain\r\n\r\nAbout your mail.',
      '--b\r\nContent-Type: message/delivery-status\r\n\r\nReporting-MTA: dns; mx.bakery.example\r\n',
      `Final-Recipient: rfc822; ${recipient}\r\nAction: ${action}\r\nStatus: ${status}\r\n`,
      `--b\r\nContent-Type: text/rfc822-headers\r\n\r\nMessage-ID: ${messageId}\r\n\r\n--b--\r\n`,
    ].join('\r\n');

  it('marks the reply that it quotes undelivered, opens no ticket and is not answered', async () => {
    const help = await setUp({ acknowledges: true, opensTicketsForAnyone: true });
    const { shown, internetMessageId } = await help.send();
    const after = async (...said) => {
      await postMail(help.owner, report(internetMessageId, ...said));
      return [(await shown()).deliveryState, (await help.suppressed()).map(({ address }) => address)];
    };

    expect(await after('victim@a.example', 'failed', '5.1.1')).toEqual(['SENT', []]);
    expect(await after(SHOP, 'delayed', '4.4.1')).toEqual(['DELAYED', []]);
    expect(await notificationKinds(help.agent)).not.toContain('REPLY_UNDELIVERED');
    for (const status of ['4.4.7', '5.2.2', '5.7.1\r\nDiagnostic-Code: smtp; 550 Blocked'])
      expect(await after(SHOP, 'failed', status)).toEqual(['FAILED', []]);
    expect(await after(SHOP, 'failed', '5.1.1')).toEqual(['BOUNCED', [SHOP]]);
    expect(await notificationKinds(help.agent)).toContain('REPLY_UNDELIVERED');
    expect([await help.system.db.ticket.count(), (await help.outbox()).length]).toEqual([1, 1]);
  });
});
