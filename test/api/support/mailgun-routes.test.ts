import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { HOUR } from '../../../platform/clock.ts';
import { addMailgunMailbox, routePost, signatureBlock, useMailgun } from '../../fakes/mailgun.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { composeMail, createHelpdesk } from '../../harness/support.ts';

const mailgun = useMailgun();
const desk = useDesk(() => ({ MAILGUN_URL: mailgun.url }));

async function setUp(changes) {
  const help = await createHelpdesk(desk);
  const mailbox = await addMailgunMailbox(help, changes);
  const poster =
    (url) =>
    (fields, { encoding = 'multipart', signature = signatureBlock() } = {}) =>
      desk.anonymous.fetch(new URL(url).pathname, routePost({ ...signature, ...fields }, encoding));
  const selection =
    'subject senderName rawUrl body { text } mailbox { id } ticket { attachments { filename } }';
  return {
    ...help,
    mailbox,
    postRaw: poster(mailbox.mailgunMimeRouteUrl),
    postParsed: poster(mailbox.mailgunParsedRouteUrl),
    received: async () =>
      (await help.owner.run(`{ incomingMails { nodes { ${selection} } } }`)).incomingMails.nodes,
    stored: () => help.system.db.mailbox.findFirst(),
  };
}

const PARSED = {
  recipient: 'help@desk.example',
  sender: 'shop@bakery.example',
  'message-headers': JSON.stringify([
    ['From', 'Zoë <shop@bakery.example>'],
    ['Subject', 'Crème brûlée'],
    ['Content-Type', 'multipart/alternative; boundary="gone"'],
  ]),
  'body-plain': 'Ça ne chauffe plus: 100% + 1.',
};

describe.each(['multipart', 'urlencoded'])('a Mailgun route that posts %s', (encoding) => {
  it('has its raw message kept byte for byte', async () => {
    const { postRaw, received, owner, mailbox } = await setUp();
    const head = 'From: shop@bakery.example\r\nSubject: Oven\r\nContent-Type: text/plain; charset=iso-8859-1';
    const raw = Buffer.from(`${head}\r\n\r\nCafé à 100% + 1\r\n`, 'latin1');

    expect(mailbox.mailgunMimeRouteUrl).toMatch(/mime$/);
    expect((await postRaw({ 'body-mime': raw }, { encoding })).status).toBe(200);
    const [mail] = await received();
    expect(mail).toMatchObject({
      body: { text: 'Café à 100% + 1' },
      mailbox: { id: mailbox.id },
      ticket: {},
    });
    expect(Buffer.from(await (await owner.fetch(mail.rawUrl)).arrayBuffer())).toEqual(raw);
  });

  it('has its parsed message filed once, also when the retry is signed afresh', async () => {
    const { postParsed, received } = await setUp();
    for (const answer of [await postParsed(PARSED, { encoding }), await postParsed(PARSED, { encoding })])
      expect(answer.status).toBe(200);
    expect(await received()).toMatchObject([
      { subject: 'Crème brûlée', senderName: 'Zoë', body: { text: PARSED['body-plain'] } },
    ]);
  });
});

describe('a Mailgun route', () => {
  it('keeps the files of a parsed mail that has no text', async () => {
    const { postParsed, received } = await setUp();
    const file = (filename) => ({ filename, type: 'application/pdf', bytes: Buffer.from([0, 255, 13]) });
    await postParsed({
      ...PARSED,
      'body-plain': '',
      'attachment-1': file('Reçu 1.pdf'),
      'attachment-2': file(''),
    });

    const [{ ticket }] = await received();
    expect(ticket.attachments).toEqual([{ filename: 'Reçu 1.pdf' }, { filename: expect.any(String) }]);
  });

  it("refuses no signature, an old one and another organisation's, and says so on the mailbox", async () => {
    const { postParsed, received, stored } = await setUp();
    const other = await setUp({ mailgunSigningKey: 'other-key' });
    const refused = [
      {},
      signatureBlock({ at: Date.now() - 25 * HOUR }),
      signatureBlock({ key: 'other-key' }),
    ];
    for (const signature of refused) expect((await postParsed(PARSED, { signature })).status).toBe(401);
    expect((await other.owner.fetch('/api/mail/mailgun/nobody/mime', routePost(PARSED))).status).toBe(401);

    expect([await received(), await other.received()]).toEqual([[], []]);
    expect((await stored()).receivingError).toContain('signing key');
    const late = await postParsed(PARSED, { signature: signatureBlock({ at: Date.now() - 23 * HOUR }) });
    expect([late.status, (await stored()).receivingError]).toEqual([200, null]);
  });

  it('takes a signature once, and not before the mail is stored', async () => {
    const { postRaw, received } = await setUp();
    const signature = signatureBlock();
    const post = async (subject) => postRaw({ 'body-mime': await composeMail({ subject }) }, { signature });
    const full = vi.spyOn(desk.services.files, 'write').mockRejectedValueOnce(new Error('The disk is full.'));
    onTestFinished(() => full.mockRestore());

    expect((await post('First')).status).toBe(500);
    const answers = await Promise.all([post('First'), post('First')]);
    expect([...answers, await post('Replayed')].map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(await received()).toMatchObject([{ subject: 'First' }]);
  });

  it('names what it cannot take', async () => {
    const { postRaw, postParsed, stored, mailbox } = await setUp();
    const large = await postRaw({
      sender: 'big@a.example',
      'body-mime': Buffer.alloc(25 * 1024 ** 2 + 1, 'a'),
    });
    expect(await errorOf(large)).toMatchObject({ status: 406, limit: 'mail size' });
    expect((await stored()).lastSkippedMail).toContain('big@a.example');

    const notice = { ...PARSED, 'message-url': 'https://storage.example/1', attachments: '[{"name":"a"}]' };
    expect(await errorOf(await postParsed(notice))).toMatchObject({ status: 400, paths: ['attachments'] });
    expect(await errorOf(await postRaw({}))).toMatchObject({ status: 400, paths: ['body-mime'] });
    const whole = routePost(PARSED);
    const cut = { ...whole, body: whole.body.subarray(0, -60) };
    const answer = await desk.anonymous.fetch(new URL(mailbox.mailgunParsedRouteUrl).pathname, cut);
    expect(await errorOf(answer)).toMatchObject({ status: 400, paths: ['body'] });
  });

  it('takes signed mail from an address that has used up the anonymous rate limit', async () => {
    await desk.restart({ RATE_LIMITS: 'on' });
    const { postParsed } = await setUp();
    const statuses = [];
    while (statuses.length < 301) statuses.push((await desk.anonymous.post('/mg-opened')).status);

    expect(statuses.slice(-2)).toEqual([401, 429]);
    expect((await postParsed(PARSED)).status).toBe(200);
  });
});
