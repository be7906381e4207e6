import { afterEach, describe, expect, it } from 'vitest';
import { MINUTE } from '../../../platform/clock.ts';
import { loadSettings } from '../../../platform/settings/settings.ts';
import { deliverSms } from '../../../subgraphs/support/sms/deliver-sms.ts';
import { completion, useLanguageModel, useSmsProvider } from '../../fakes/providers.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk } from '../../harness/support.ts';

const provider = useSmsProvider();
const model = useLanguageModel();
const desk = useDesk(() => ({ ...provider.settings(), ...model.settings() }));
const RETRY = 'mutation ($id: ID!) { retrySmsDelivery(id: $id) { status } }';

async function later(milliseconds) {
  desk.clock.advance(milliseconds);
  await desk.runJobs();
}
afterEach(async () => {
  await later(MINUTE);
  desk.clock.reset();
});

async function setUp(phone = '0044 (0)7700 900-123') {
  const help = await createHelpdesk(desk);
  await help.owner.update('Contact', help.contact.id, { phone });
  const ticket = await help.openTicket();
  const message = (input) => ({ ticketId: ticket.id, content: { text: 'Hello' }, ...input });
  return {
    ...help,
    ticket,
    send: (input, selection) => help.agent.create('Message', message(input), selection),
    refuse: (input) => help.agent.failToCreate('Message', message(input)),
    async delivery() {
      await desk.runJobs();
      const { messages } = await help.read(
        ticket,
        'messages { nodes { smsDeliveries { id status lastError } } }',
      );
      return messages.nodes.at(-1).smsDeliveries[0];
    },
  };
}

describe('an SMS', () => {
  it('leaves once, as plain text, and is followed until it is delivered', async () => {
    const help = await setUp();
    await help.send({ kind: 'SMS', content: { markdown: '**A&To=1** [here](https://a.example/x)' } });
    const { id, status } = await help.delivery();
    await deliverSms.run(help.system, { id });
    expect(status).toBe('SENT');
    expect(provider.posted()).toEqual([
      { To: '+447700900123', From: 'Helpdesk', Body: 'A&To=1 here (https://a.example/x)' },
    ]);
    await later(MINUTE);
    expect((await help.delivery()).status).toBe('DELIVERED');
    expect(await help.outbox()).toEqual([]);
    expect((await help.agent.fail(RETRY, { id })).code).toBe('CONFLICT');
  });

  it.each([
    ['FAILED', [400, { code: 21211, message: 'Bad number, sms-token' }], 'Bad number, … (code 21211)'],
    ['UNKNOWN', [502, {}], 'status 502'],
    ['UNKNOWN', 'hang up', 'did not answer'],
  ])('is %s after %j, and goes again only when asked', async (status, answer, reason) => {
    const help = await setUp();
    provider.script.push(() => answer);
    await help.send({ kind: 'SMS' });
    await help.delivery();
    await later(600 * MINUTE);
    const delivery = await help.delivery();
    expect(delivery).toMatchObject({ status, lastError: expect.stringContaining(reason) });
    expect(provider.posted()).toHaveLength(1);

    await help.agent.run(RETRY, delivery);
    expect(await help.delivery()).toMatchObject({
      status: expect.stringMatching(/SENT|DELIVERED/),
      lastError: null,
    });
    expect(provider.posted()).toHaveLength(2);
  });

  it('is tried again while the provider is down or busy, and shows a later failure', async () => {
    const help = await setUp();
    await provider.stop();
    await help.send({ kind: 'SMS' });
    expect(await help.delivery()).toMatchObject({
      status: 'WAITING',
      lastError: 'The provider cannot be reached.',
    });
    await provider.start();
    provider.script.push(
      () => [429, {}],
      () => undefined,
      () => [200, { sid: 'SM1', status: 'undelivered', error_code: 30003 }],
    );
    for (let round = 0; round < 3; round++) await later(2 * MINUTE);
    expect(await help.delivery()).toMatchObject({
      status: 'FAILED',
      lastError: expect.stringContaining('30003'),
    });
    expect(provider.posted()).toHaveLength(2);
  });

  it('is not sent again by the job that takes over from a crash', async () => {
    const help = await setUp();
    await help.send({ kind: 'SMS' });
    const { id } = await help.delivery();
    await help.system.db.smsDelivery.updateMany({ data: { status: 'SENDING' } });
    await deliverSms.run(help.system, { id });
    expect([(await help.delivery()).status, provider.posted().length]).toEqual(['UNKNOWN', 1]);
  });

  it('never goes to a sample contact, never carries a note, and names what is wrong with it', async () => {
    const help = await setUp('02 000 00 00');
    expect((await help.refuse({ kind: 'SMS' })).message).toContain('Shop needs its country code');
    await help.owner.update('Contact', help.contact.id, { phone: '+447700900123' });
    expect((await help.refuse({ kind: 'SMS', isInternal: true })).paths).toEqual(['isInternal']);
    expect((await help.refuse({ kind: 'SMS', content: { text: 'x'.repeat(1601) } })).paths).toEqual([
      'content',
    ]);
    expect((await help.refuse({ kind: 'SMS', notifySales: true })).paths).toEqual(['notifySales']);
    await help.send({ isInternal: true, recipientId: help.contact.id });
    await help.owner.update('Contact', help.contact.id, { email: 'shop@bakery.sample.example' });
    await help.send({ kind: 'SMS' });
    const delivery = await help.delivery();
    expect(delivery.status).toBe('WITHHELD');
    expect((await help.agent.fail(RETRY, delivery)).code).toBe('CONFLICT');
    expect(provider.requests).toEqual([]);
  });
});

describe('an outgoing translation', () => {
  it('is what is sent, keeps the original and the formatting, and is made once for a retry', async () => {
    const help = await setUp();
    const html =
      '<p>See <strong>this</strong> &lt;b&gt; <code>ls</code></p><ul><li><p><a href="https://a.example/x">page</a></p></li></ul><pre><code>rm x</code></pre>';
    const input = { content: { html }, translateToLanguage: 'es', idempotencyKey: 'k' };
    const selection = 'id content { html } translatedLanguage translatedContent { html }';
    const message = await help.send(input, selection);
    expect(await help.send(input, selection)).toEqual(message);

    const sent = message.content.html.replace(/See|this|page|&lt;b/g, (word) =>
      word[0] === '&' ? '&lt;B' : word.toUpperCase(),
    );
    expect(message).toMatchObject({ translatedLanguage: 'es', translatedContent: { html: sent } });
    expect((await help.outbox()).map((mail) => mail.html)).toEqual([sent]);
    expect(model.requests).toHaveLength(1);
    expect(model.requests[0].body).toContain('Spanish');
    expect(model.requests[0].body).not.toMatch(/a\.example|rm x/);

    await help.send({ kind: 'SMS', translateToLanguage: 'fr' });
    await desk.runJobs();
    expect(provider.posted()[0].Body).toBe('HELLO');
  });

  it('leaves the ticket free while the model works', async () => {
    const help = await setUp();
    model.script.push(
      async () => void (await help.owner.update('Ticket', help.ticket.id, { subject: 'Meanwhile' })),
    );
    await help.send({ translateToLanguage: 'es' });
    expect((await help.outbox())[0].subject).toContain('Meanwhile');
  });

  it('sends nothing when the model fails or drops text, and is refused for a note', async () => {
    const help = await setUp();
    const input = { translateToLanguage: 'es', content: { text: 'One\n\nTwo' } };
    model.script.push(
      () => [401, { error: 'model-key' }],
      () => completion('["Uno"]'),
      () => completion('Sorry'),
    );
    expect((await help.refuse(input)).message).toBe(
      'The language model answered with status 401. The operator should check LLM_API_KEY.',
    );
    expect((await help.refuse(input)).message).toContain('loses part of the text');
    expect((await help.refuse({ ...input, isInternal: true })).paths).toEqual(['translateToLanguage']);
    expect((await help.refuse({ translateToLanguage: 'qqq' })).paths).toEqual(['translateToLanguage']);
    expect((await help.refuse({ ...input, content: { text: 'x'.repeat(20_001) } })).limit).toBe(
      'translation length',
    );
    expect([await help.read(help.ticket, 'messageCount'), await help.outbox()]).toEqual([
      { messageCount: 0 },
      [],
    ]);
  });
});

describe('an incoming translation', () => {
  it('is kept beside the original until that is edited, and is sent to nobody', async () => {
    const help = await setUp();
    const selection = 'language subject content { text }';
    const translation = { language: 'en', subject: 'PRINTER', content: { text: 'IT IS OFFLINE.' } };
    expect(await help.act('translateTicket', help.ticket, selection)).toEqual(translation);
    await help.act('translateTicket', help.ticket);
    expect(model.requests).toHaveLength(1);
    expect(await help.read(help.ticket, `subject translations { ${selection} }`)).toEqual({
      subject: 'Printer',
      translations: [translation],
    });

    await help.agent.update('Ticket', help.ticket.id, { subject: 'Oven' });
    expect(await help.read(help.ticket, 'translations { id }')).toEqual({ translations: [] });
    expect((await help.act('translateTicket', help.ticket, 'subject')).subject).toBe('OVEN');

    const text = Array.from({ length: 5 }, (_, index) => `${index} ${'mot '.repeat(300)}fin`).join('\n\n');
    const message = await help.send({ contactId: help.contact.id, content: { text } });
    expect((await help.act('translateMessage', message, 'content { text }')).content.text).toBe(
      text.toUpperCase(),
    );
    expect(await help.outbox()).toEqual([]);
  });
});

it('names the setting that a provider lacks, or has wrong', () => {
  expect(() => loadSettings({ ...desk.environment, SMS_FROM: '' })).toThrow('also needs SMS_FROM');
  expect(() => loadSettings({ ...desk.environment, LLM_MODEL: '' })).toThrow('also needs LLM_MODEL');
  expect(() => loadSettings({ ...desk.environment, LLM_URL: 'localhost' })).toThrow('LLM_URL must look like');
});
