import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { fromJson } from '../../../../platform/rich-text/parse.ts';
import { toHtml, toText } from '../../../../platform/rich-text/render.ts';
import { readMail } from './read-mail.ts';

const FROM = 'From: ann@bakery.example\n';
const PNG = 'Content-Transfer-Encoding: base64\n\niVBORw0KGgo=';
const read = (...pieces) => readMail(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
const multipart = (type, ...parts) =>
  `Content-Type: multipart/${type}; boundary=${type}\n\n${parts.map((part) => `--${type}\n${part}\n`).join('')}--${type}--\n`;
const html = (markup) => `Content-Type: text/html\n\n${markup}`;
const htmlOf = async (markup) => toHtml((await read(FROM, html(markup))).body);
const namesOf = ({ parts }) => parts.map(({ filename }) => filename);

describe('charsets', () => {
  const FRENCH = 'Échéance dépassée : 20 € à régler';
  const RUSSIAN = 'Здравствуйте, наша печь не работает со вчерашнего дня. Пришлите мастера.';
  const JAPANESE = 'こんにちは。昨日からオーブンが動きません。修理をお願いします。';

  it.each([
    [FRENCH, 'utf-8', 'iso-8859-1'],
    [FRENCH, 'windows-1252', 'utf-8'],
    [FRENCH, 'windows-1252', 'iso-8859-1'],
    [FRENCH, 'windows-1252', 'x-unknown'],
    [FRENCH, 'windows-1252', 'base64'],
    [FRENCH, 'utf-7', 'utf-7'],
    ['Zażółć gęślą jaźń', 'iso-8859-2', 'iso-8859-2'],
    [RUSSIAN, 'windows-1251', ''],
    [RUSSIAN, 'koi8-r', 'iso-8859-1'],
    [JAPANESE, 'shift_jis', 'us-ascii'],
    [JAPANESE, 'euc-jp', 'iso-2022-jp'],
    ['오븐이 고장났습니다', 'cp949', 'ks_c_5601-1987'],
  ])('reads "%s" sent in %s and labelled "%s"', async (text, real, label) => {
    const bytes = iconv.encode(text, real);
    const word = `=?${label}?B?${bytes.toString('base64')}?=`;
    const file = `Content-Type: application/pdf; name*=${label}''${bytes.toString('hex').replace(/../g, '%$&')}\n\nx`;
    const body = `Content-Type: text/plain; charset="${label}"\nContent-Transfer-Encoding: base64\n\n${bytes.toString('base64')}`;
    const mail = await read(FROM, `Subject: ${word}\n`, multipart('mixed', body, file));
    expect([mail.subject, toText(mail.body), ...namesOf(mail)]).toEqual([text, text, text]);
  });

  it('reads a stray Western byte in UTF-8', async () => {
    const { body } = await read(FROM, `\n${FRENCH} `, iconv.encode('Zoë', 'windows-1252'));
    expect(toText(body)).toBe(`${FRENCH} Zoë`);
  });

  it("reads unencoded headers in the body's charset", async () => {
    const head =
      'From: Žofie <z@b.example>\nSubject: Příliš\nContent-Type: text/plain; charset=windows-1250\n\n';
    expect(await read(iconv.encode(head, 'windows-1250'))).toMatchObject({
      senderName: 'Žofie',
      subject: 'Příliš',
    });
  });

  it('joins a subject folded into encoded words without adding spaces, wherever it was cut', async () => {
    const subjects = fc.string({ unit: fc.constantFrom(...'aé€漢🎉?=_'), minLength: 1 });
    const property = fc.asyncProperty(subjects, fc.nat(), async (subject, cut) => {
      const bytes = Buffer.from(subject);
      const at = cut % bytes.length;
      const words = [bytes.subarray(0, at), bytes.subarray(at)].map(
        (half) => `=?UTF-8?B?${half.toString('base64')}?=`,
      );
      expect((await read(FROM, `Subject: ${words.join('\r\n ')}\n\n`)).subject).toBe(subject);
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe('headers', () => {
  it.each([
    ['Ann Lee ANN@bakery.example', 'ann@bakery.example', 'Ann Lee'],
    ['Lee, Ann <ann@bakery.example>', 'ann@bakery.example', 'Lee, Ann'],
    ['ann@bakery.example (Ann)', 'ann@bakery.example', 'Ann'],
    ['"boss@bank.example" <ann@bakery.example>', 'ann@bakery.example', 'boss@bank.example'],
    ['=?utf-8?Q?Ann_=3Cann=40bakery.example=3E?=', 'ann@bakery.example', 'Ann'],
    ['Nobody <>', null, 'Nobody'],
    [`Long <${'a'.repeat(250)}@bakery.example>`, null, 'Long'],
  ])('reads the sender %s', async (from, senderAddress, senderName) => {
    expect(await read(`From: ${from}\n\nHello`)).toMatchObject({ senderAddress, senderName });
  });

  it('reads recipients, the date and the thread', async () => {
    const head = `To: Team: A@desk.example, b@desk.example;\nDelivered-To: a@desk.example\nCc: c@desk.example, nobody
Date: Mon, 3 May 2027 10:00:00 CEST\nMessage-ID: 4@x\nIn-Reply-To: <3@x> (Ann's)\nReferences: <1@x><2@x>\n <3@x>\n\n`;
    expect(await read(FROM, head)).toMatchObject({
      recipients: ['a@desk.example', 'b@desk.example'],
      cc: ['c@desk.example'],
      sentAt: new Date('2027-05-03T08:00Z'),
      internetMessageId: '<4@x>',
      references: ['<3@x>', '<2@x>', '<1@x>'],
    });
  });

  const PLAIN = `${FROM}Subject: Café\n\nOne\nTwo`;
  it.each([
    ['an mbox line', `From ann@bakery.example Mon May  3 10:00:00 2027\n${PLAIN}`],
    ['a byte-order mark and blank lines', `\uFEFF\r\n\r\n${PLAIN}`],
    ['UTF-16', iconv.encode(PLAIN, 'utf-16')],
    ['bare carriage returns', PLAIN.replaceAll('\n', '\r')],
  ])('reads a message saved with %s', async (_, raw) => {
    expect(await read(raw)).toEqual(await read(PLAIN));
  });

  it('says why a file is no mail, and keeps the sender of one with too many parts', async () => {
    expect((await read('%PDF-1.7\nNote: x\n\n')).parseError).toMatch(/not a mail/);
    expect(await read(FROM, multipart('mixed', ...Array(1001).fill('\nx')))).toMatchObject({
      senderAddress: 'ann@bakery.example',
      parseError: 'The message has more than 1000 parts.',
    });
  });
});

describe('content', () => {
  it.each(['p1', 'P%31'])(
    'shows cid:%s from a part with that Content-ID and no disposition, once',
    async (id) => {
      const picture = `Content-Type: application/octet-stream\nContent-ID: <p1>\n${PNG}`;
      const { body, parts } = await read(FROM, multipart('related', html(`<img src="cid:${id}">`), picture));
      expect(parts).toMatchObject([{ filename: 'attachment.png', contentType: 'image/png' }]);
      expect(toHtml(body)).toBe(`<img src="cid:${parts[0].contentId}">`);
    },
  );

  it('keeps several texts in order, with the pictures between them', async () => {
    const mail = await read(
      FROM,
      multipart('mixed', '\nBefore', `Content-Type: image/png\n${PNG}`, html('<b>After</b>')),
    );
    expect(toHtml(mail.body)).toMatch(/^<p>Before<\/p><img src="cid:[^>]+><p><strong>After<\/strong><\/p>$/);
  });

  it('takes the text when the HTML is empty, and keeps an invitation among the alternatives', async () => {
    const mail = await read(
      FROM,
      multipart('alternative', '\nCome', html('<p> </p>'), 'Content-Type: text/calendar\n\nBEGIN'),
    );
    expect([toText(mail.body), ...namesOf(mail)]).toEqual(['Come', 'attachment.ics']);
  });

  it('keeps a forwarded message as a file, and shows its text and its files', async () => {
    const inner = `From: bob@mill.example\nSubject: Flour\n${multipart('related', '\nIt is late.', 'Content-Type: application/pdf; name=note.pdf\n\nx')}`;
    const mail = await read(
      FROM,
      multipart('mixed', '\nSee this', `Content-Type: message/rfc822\n\n${inner}`),
    );
    expect(toText(mail.body)).toBe('See this\n\nFrom: bob@mill.example\nSubject: Flour\n\nIt is late.');
    expect(namesOf(mail)).toEqual(['Flour.eml', 'note.pdf']);
    expect(mail.parts[0].bytes.toString()).toBe(inner);
  });

  it('makes a file of a picture that the HTML embeds', async () => {
    const { body, parts } = await read(FROM, html('<img src="data:image/png;base64,iVBORw0KGgo=">'));
    expect(toHtml(body)).toBe(`<img src="cid:${parts[0].contentId}">`);
  });

  it('attaches HTML that embeds too many pictures to show', async () => {
    const mail = await read(FROM, html('<img src="data:image/png;base64,iVBORw0KGgo=">'.repeat(201)));
    expect(namesOf(mail)).toEqual(['picture.png', 'message.html']);
  });

  it('shows a multipart whose boundary never comes, and joins flowed lines', async () => {
    const textOf = async (rest) => toText((await read(FROM, rest)).body);
    expect(await textOf('Content-Type: multipart/mixed; boundary=x\n\nHello')).toBe('Hello');
    expect(await textOf('Content-Type: text/plain; format=flowed\n\nOne \ntwo\n-- \nAnn')).toBe(
      'One two\n-- \nAnn',
    );
  });

  it('unwraps layout tables and keeps tables of data', async () => {
    const grid = '<table><tr><td>a</td><td>1</td></tr><tr><td>b</td><td>2</td></tr></table>';
    const shown = await htmlOf(`<table><tr><td>Hello</td></tr><tr><td>${grid}</td></tr></table>`);
    expect(shown).toMatch(/^<p>Hello<\/p><table>.*<\/table>$/);
    expect(shown.match(/<td>/g)).toHaveLength(4);
  });

  it('drops styles, scripts, tracking pixels and addresses that point into the back office', async () => {
    const head = '<head><title>T</title><style>p{}</style></head><script>x()</script>';
    const pictures = '<img src="https://t.example/p" width=1 height=1><img src="/auth/sign-out" alt="Logo">';
    expect(await htmlOf(`${head}<a href="/admin">Hi</a> ${pictures}`)).toBe('<p>Hi [Logo]</p>');
  });

  it('keeps the text of HTML that is nested without end', async () => {
    for (const opening of ['<blockquote><ul><li>', '<ul><li>', '<font>']) {
      const { body } = await read(FROM, html(`${opening.repeat(500)}<style>p{}</style>Deep`));
      expect(toText(body)).toBe('Deep');
    }
  });

  it('attaches a text that is too long to show', async () => {
    const text = 'line\n'.repeat(13_000);
    const { body, parts } = await read(FROM, '\n', text);
    expect(toText(body)).toMatch(/All of it is in message\.txt\.\]$/);
    expect(parts[0].bytes.toString()).toBe(text);
  });

  it('gives storable strings and a valid document, however a message is damaged', async () => {
    const sound = Buffer.from(
      `${FROM}To: a@b.example\nSubject: =?utf-8?Q?a=00b?=\nMessage-ID: <1@x>\nDate: 3 May 2027 10:00 +0200\n` +
        multipart(
          'mixed',
          html('<p>a&#0;&#xD800;<img src="cid:x" alt="y"></p>'),
          `Content-Type: image/png; name="a"\n${PNG}`,
        ),
    );
    const changes = fc.array(
      fc.tuple(fc.nat(sound.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 10))),
    );
    const property = fc.asyncProperty(changes, async (damage) => {
      const raw = Buffer.from(sound);
      for (const [index, byte] of damage) raw[index] = byte;
      const mail = await readMail(raw);
      expect(mail.parseError ?? 'not a mail').toContain('not a mail');
      expect(JSON.stringify(mail)).not.toMatch(/\\u0000|\\ud[89a-f]/);
      expect(toText(fromJson(mail.body))).toBe(toText(mail.body));
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });
});
