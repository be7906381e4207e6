import { encode } from 'uqr';
import { describe, expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { addDays } from '../../../platform/dates.ts';
import { createRateLimiter } from '../../../platform/rate-limits.ts';
import { today } from '../../../platform/today.ts';
import { DIGIWALLET } from '../../fakes/digiwallet.ts';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { SLIMPAY } from '../../fakes/slimpay.ts';
import { CREDITOR } from '../../harness/bank.ts';
import { UPDATE_SETTINGS } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';
import { connectProvider, createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, SLIMPAY);
const cards = useProviderFake(desk, DIGIWALLET);

const LINK = 'query ($id: ID!, $isTest: Boolean) { invoice(id: $id) { paymentUrl(isTest: $isTest) } }';
const urlOf = async ({ owner }, { id }, isTest) => (await owner.run(LINK, { id, isTest })).invoice.paymentUrl;

function fetchPage(address, init) {
  const { pathname, search } = new URL(address, 'http://page');
  return desk.anonymous.fetch(pathname + search, { redirect: 'manual', ...init });
}

async function open(address, init) {
  const response = await fetchPage(address, init);
  const html = await response.text();
  const buttons = [...html.matchAll(/<button name="choice" value="(.*?)">(.*?) <small>/g)];
  return {
    html,
    status: response.status,
    text: html.replace(/<style>.*<\/style>/s, '').replace(/(<[^>]*>|\s)+/g, ' '),
    next: response.headers.get('refresh')?.replace(/^\d+; url=/, '') ?? response.headers.get('location'),
    buttons: buttons.map(([, , label]) => label),
    press: (label) =>
      open(address, {
        method: 'POST',
        body: new URLSearchParams({ choice: buttons.find(([, , each]) => label.test(each))[1] }),
      }),
  };
}

async function expectNoWayToPay(address, words) {
  const { text, buttons } = await open(address);
  expect(text).toContain(words);
  expect([buttons, text.includes('IBAN')]).toEqual([[], false]);
}

async function withInvoice(input) {
  const merchant = await createMerchant(desk, fake, input);
  const invoice = await merchant.invoice();
  return { merchant, invoice, url: await urlOf(merchant, invoice) };
}

describe('the page', () => {
  it('shows what is open, the instalment that is due, its QR code and the PDF, and changes nothing', async () => {
    const { merchant, invoice, url } = await withInvoice();
    const { system, owner } = merchant;
    const day = await today(system);
    await system.db.instalment.createMany({
      data: ['21', '50', '50'].map((amount, index) => ({
        invoiceId: invoice.id,
        amount,
        dueOn: addDays(day, 30 * index),
      })),
    });
    await owner.create('Payment', { invoiceId: invoice.id, amount: '31' });
    const calls = fake.requests.length;

    const { text, html, buttons } = await open(url);
    expect(text).toMatch(/Invoice INV-000001 .* Total €121.00 Left to pay €90.00 /);
    expect(text).toMatch(/€21.00 \(settled\) .* €50.00 \(€40.00 left\) .* €50.00 Pay online/);
    expect(buttons).toEqual(['Pay €40.00 now', 'Sign a direct debit mandate']);

    const reference = /Payment reference (RF[\w ]+?) Scan/.exec(text)[1].replaceAll(' ', '');
    const payload = [
      'BCD',
      '002',
      '1',
      'SCT',
      '',
      CREDITOR.legalName,
      CREDITOR.iban,
      'EUR40.00',
      '',
      reference,
    ];
    const { data } = encode(payload.join('\n'), { ecc: 'M', border: 4 });
    expect([...html.matchAll(/M(\d+) (\d+)h/g)].map(([, x, y]) => `${x},${y}`)).toEqual(
      data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? [`${x},${y}`] : []))),
    );

    const pdf = await fetchPage(/href="(\/pay\/.*?)"/.exec(html)[1].replaceAll('&amp;', '&'));
    expect([pdf.headers.get('content-type'), (await pdf.text()).slice(0, 4)]).toEqual([
      'application/pdf',
      '%PDF',
    ]);
    expect([await merchant.attempts(), await merchant.mandates(), fake.requests.length]).toEqual([
      [],
      [],
      calls,
    ]);
  });

  it("speaks the invoice's language, keeps names as text, and offers only what takes the currency", async () => {
    const merchant = await createMerchant(desk, fake);
    const { owner, customer } = merchant;
    await connectProvider(merchant, cards);
    await owner.run(UPDATE_SETTINGS, { input: { legalName: '<b>A & B</b>' } });
    const dollars = await owner.create('BillingAccount', { customerId: customer.id, currency: 'USD' });

    const labels = {
      fr: /^Payer 121,00/,
      'de-AT': /^Jetzt .*121,00/,
      nl: /^Nu .*121,00/,
      es: /^Pagar 121,00/,
    };
    for (const [language, label] of Object.entries(labels)) {
      await owner.update('Customer', customer.id, { language });
      const invoice = await merchant.issue(await merchant.draft([{}], dollars.id));
      const { html, buttons } = await open(await urlOf(merchant, invoice));
      expect(buttons).toEqual([expect.stringMatching(label)]);
      expect(html).toContain(`<html lang="${language}">`);
      expect(html).not.toMatch(/<b>|<svg/);
    }
  });

  it('opens only with its own token, in its own organisation, until that expires', async () => {
    const { merchant, invoice, url } = await withInvoice();
    const other = await desk.createOrganization();
    const forged = [
      `${url}x`,
      `${url}&test=1`,
      url.replace(/org=[^&]*/, `org=${other.slug}`),
      url.replace(/&token.*/, ''),
    ];
    for (const address of [...forged, forged[0].replace('/pay', '/pay/invoice.pdf')])
      expect(await open(address)).toMatchObject({
        status: 401,
        text: expect.stringContaining('This link does not work'),
      });

    expect((await (await merchant.addUser('VIEWER')).fail(LINK, { id: invoice.id })).code).toBe('FORBIDDEN');

    desk.clock.advance(181 * DAY);
    expect((await open(url, { headers: { 'accept-language': 'nl-BE,nl' } })).text).toContain(
      'Deze link werkt niet',
    );
  });

  it('offers no second payment of what is paid, credited, about to be debited or being debited', async () => {
    const { merchant, invoice, url } = await withInvoice();
    const { owner } = merchant;
    const stale = await open(url);
    await merchant.signMandate();
    await merchant.collect(invoice.id);
    await expectNoWayToPay(url, '€121.00 will be collected automatically on');
    expect((await stale.press(/Pay/)).status).toBe(303);
    await merchant.wait();
    await expectNoWayToPay(url, 'A payment of €121.00 is under way');

    fake.settle(fake.ledger()[0].id, 'failed', 'MS02');
    await merchant.wait();
    expect(await open(url)).toMatchObject({
      text: expect.stringContaining('did not go through'),
      buttons: ['Pay €121.00 now'],
    });
    await owner.create('Payment', { invoiceId: invoice.id, amount: '121' });
    await expectNoWayToPay(url, 'This invoice is paid');

    await owner.update('ProviderAccount', merchant.providerAccount.id, { collectsAutomatically: true });
    const second = await merchant.invoice();
    await expectNoWayToPay(await urlOf(merchant, second), 'collected automatically');
    const { note } = await owner.run(
      `mutation { note: creditInvoice(input: { invoiceId: "${second.id}" }) { id } }`,
    );
    await expectNoWayToPay(await urlOf(merchant, second), 'has been credited');
    expect(await urlOf(merchant, note)).toBeNull();
  });

  it('offers nothing for a sample', async () => {
    const merchant = await desk.createOrganization();
    await connectProvider(merchant, fake);
    await merchant.loadSampleData();
    const sample = await merchant.system.db.invoiceBalance.findFirst({
      where: { openAmount: { gt: 0 }, invoice: { language: 'nl' } },
    });
    await expectNoWayToPay(await urlOf(merchant, { id: sample.invoiceId }), 'Dit is een voorbeeldfactuur');
  });
});

describe('a button', () => {
  it('makes one link on a double click, and a return only waits until the provider confirms', async () => {
    const { merchant, url } = await withInvoice();
    const page = await open(url);
    const [first, second] = await Promise.all([page.press(/Pay/), page.press(/Pay/)]);
    expect([second.next, (await merchant.attempts()).length]).toEqual([first.next, 1]);

    const resumed = await open(url);
    expect([resumed.buttons, (await resumed.press(/Continue/)).next]).toEqual([
      ['Continue paying €121.00'],
      first.next,
    ]);

    const { next: back } = await open(fake.orderAt(first.next).sent.successUrl);
    await desk.runJobs();
    await expectNoWayToPay(back, 'waiting for confirmation');
    expect((await open(back)).next).toContain('after=pay&refreshes=1');
    expect((await open(`${back}&refreshes=30`)).next).toBeNull();

    fake.sign(first.next, 'processing');
    await fake.deliver();
    await expectNoWayToPay(url, 'is under way');
    fake.sign(first.next);
    await fake.deliver();
    await expectNoWayToPay(back, 'This invoice is paid');
  });

  it('replaces a link that asks for too much, unless that may have been paid', async () => {
    const { merchant, invoice, url } = await withInvoice();
    const { next: first } = await (await open(url)).press(/Pay/);
    await merchant.owner.create('Payment', { invoiceId: invoice.id, amount: '21' });
    const { next: second } = await (await open(url)).press(/Continue paying €100.00/);
    expect([first, second].map((each) => fake.orderAt(each).state.split('.')[0])).toEqual(['closed', 'open']);

    await merchant.owner.create('Payment', { invoiceId: invoice.id, amount: '10' });
    fake.sign(second, 'processing');
    const { text, buttons } = await (await open(url)).press(/Continue/);
    expect([text.includes('waiting for confirmation'), buttons]).toEqual([true, []]);
  });

  it('makes one mandate on a double click, and says when it is signed', async () => {
    const { merchant, url } = await withInvoice();
    const page = await open(url);
    const [first, second] = await Promise.all([page.press(/Sign/), page.press(/Sign/)]);
    expect([second.next, (await merchant.mandates()).length]).toEqual([first.next, 1]);

    const { next: back } = await open(fake.orderAt(first.next).sent.successUrl);
    await expectNoWayToPay(back, 'waiting for confirmation');
    fake.sign(first.next);
    await fake.deliver();
    expect(await open(back)).toMatchObject({
      text: expect.stringContaining('Your mandate is signed'),
      buttons: ['Pay €121.00 now'],
    });
  });

  it("hides a provider's failure behind plain words, passes on the payer's address, and is limited", async () => {
    desk.services.rateLimiter = createRateLimiter(true);
    const { merchant, url } = await withInvoice({ slimPay: { ...fake.input.slimPay, appSecret: 'old' } });
    const failed = await (await open(url)).press(/Pay/);
    expect([failed.status, failed.buttons.length]).toEqual([503, 2]);
    expect(failed.text).toContain('nothing was charged');
    expect(failed.text).not.toContain('secret');

    await merchant.owner.update('ProviderAccount', merchant.providerAccount.id, { isActive: false });
    await connectProvider(merchant, cards);
    const page = await open(url);
    expect(cards.requestAt((await page.press(/Sign/)).next).consumerIP).toBe('127.0.0.1');
    for (let count = 2; count < 20; count++) await page.press(/Sign/);
    expect(await page.press(/Sign/)).toMatchObject({
      status: 429,
      text: expect.stringContaining('too many tries'),
    });
  });

  it('of a test account is only on a page that is marked as a test', async () => {
    const { merchant, invoice, url } = await withInvoice({ isTest: true });
    const testUrl = await urlOf(merchant, invoice, true);
    const page = await open(testUrl);
    expect([page.text.includes('This is a test page'), page.text.includes('IBAN')]).toEqual([true, false]);
    expect([(await open(url)).buttons, (await open(testUrl.replace('test=1&', ''))).status]).toEqual([
      [],
      401,
    ]);

    const body = new URLSearchParams({ choice: /value="(.*?)"/.exec(page.html)[1] });
    expect([(await open(url, { method: 'POST', body })).status, await merchant.attempts()]).toEqual([
      303,
      [],
    ]);

    fake.sign((await page.press(/Pay/)).next);
    await fake.deliver();
    await expectNoWayToPay(testUrl, 'The test payment succeeded');
    expect((await open(url)).text).toMatch(/Left to pay €121.00 .* IBAN/);
  });
});

it("is linked from the invoice's mail while something is open and a live account can take it", async () => {
  const { merchant, invoice } = await withInvoice({ isTest: true });
  async function linkInMail() {
    await merchant.owner.run(`mutation { sendInvoice(input: { invoiceId: "${invoice.id}" }) { id } }`);
    const { text } = await merchant.system.db.outgoingMail.findFirst({ orderBy: { id: 'desc' } });
    return /^http.*\/pay\?.*$/m.exec(text)?.[0];
  }

  expect(await linkInMail()).toBeUndefined();
  await connectProvider(merchant, fake);
  expect((await open(await linkInMail())).buttons).toContain('Pay €121.00 now');
  await merchant.owner.create('Payment', { invoiceId: invoice.id, amount: '121' });
  expect(await linkInMail()).toBeUndefined();
});

it('is hidden in the outbox from those who may not make its address', async () => {
  const { merchant, invoice } = await withInvoice();
  await merchant.owner.run(`mutation { sendInvoice(input: { invoiceId: "${invoice.id}" }) { id } }`);
  async function linkShownTo(role) {
    const reader = await merchant.addUser(role);
    const { outgoingMails } = await reader.run('{ outgoingMails(filter: { q: "INV" }) { nodes { text } } }');
    expect(outgoingMails.nodes[0].text).toContain(invoice.number);
    return /^http.*\/pay\?.*$/m.exec(outgoingMails.nodes[0].text)[0];
  }

  expect((await open(await linkShownTo('BILLING'))).buttons).toContain('Pay €121.00 now');
  for (const role of ['VIEWER', 'AGENT']) expect(await linkShownTo(role)).toMatch(/&token=…$/);
});
