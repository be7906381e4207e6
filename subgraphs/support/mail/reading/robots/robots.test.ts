import { expect, it } from 'vitest';
import { readMail } from '../read-mail.ts';

const ANN = 'From: ann@bakery.example';
const read = (text) => readMail(Buffer.from(text));
const report = (type, fields) => `From: robot@mx.example
Content-Type: multipart/report; report-type=${type}; boundary=b

--b

A notice.
--b
Content-Type: message/${type}

${fields}
--b
Content-Type: text/rfc822-headers

To: ann@bakery.example
Message-ID:
 <ours@desk.example>
--b--
`;

it.each([
  [`${ANN}\nAuto-Submitted: auto-replied`, 'AUTO_REPLY', true],
  [`${ANN}\nSubject: Réponse automatique : Four`, 'AUTO_REPLY', false],
  [`${ANN}\nReturn-Path: <>\nIn-Reply-To: <1@x>`, 'AUTO_REPLY', true],
  [`${ANN}\nAuto-Submitted: no`, 'MESSAGE', false],
  [`${ANN}\nAuto-Submitted: auto-generated\nSubject: Disk full`, 'MESSAGE', true],
  [`${ANN}\nList-Id: <bakers.example>`, 'MESSAGE', true],
  [`${ANN}\nSubject: Out of office replies do not work`, 'MESSAGE', false],
  [`${ANN}\nSubject: Undeliverable mail\n\nIt says user unknown for bob@mill.example`, 'MESSAGE', false],
  ['From: no-reply@shop.example\nSubject: Your order', 'MESSAGE', true],
  ['From: postmaster@bakery.example\nSubject: A question', 'MESSAGE', true],
  ['From: postmaster@bakery.example\nSubject: Unzustellbar: Ofen', 'BOUNCE', true],
  ['From: MAILER-DAEMON <>', 'BOUNCE', true],
])('takes %j as %s', async (head, kind, isBulk) => {
  expect(await read(`${head}\n\nText`)).toMatchObject({ kind, isBulk });
});

it('reads each recipient of a delivery report', async () => {
  const recipient = (name, action, status) =>
    `Final-Recipient: rfc822; ${name}@bakery.example\nAction: ${action}\nStatus: ${status}`;
  const fields = [
    `${recipient('Gone', 'failed', '5.1.1')}\nDiagnostic-Code: smtp; 550 No such\n user`,
    recipient('slow', 'delayed', '4.4.1'),
    recipient('full', 'failed', '5.2.2'),
    recipient('fine', 'delivered', '2.0.0'),
  ];
  expect((await read(report('delivery-status', fields.join('\n\n')))).report).toEqual({
    messageIds: ['<ours@desk.example>'],
    recipients: [
      { address: 'gone@bakery.example', isFinal: true, isPermanent: true, reason: '5.1.1 550 No such user' },
      { address: 'slow@bakery.example', isFinal: false, isPermanent: false, reason: '4.4.1' },
      { address: 'full@bakery.example', isFinal: true, isPermanent: false, reason: '5.2.2' },
    ],
  });
});

it('reads a bounce that is only prose, and blames neither us nor the reporter', async () => {
  const mail = await read(`From: MAILER-DAEMON@mx.example\nTo: help@desk.example

Mail from help@desk.example failed. Ask postmaster@mx.example.

<ann@bakery.example>: host 192.0.2.4 said: 550 Unknown

<bob@bakery.example>: 451 Try later

Received: by mx.example
Message-ID: <ours@desk.example>`);
  expect(mail.report).toEqual({
    messageIds: ['<ours@desk.example>'],
    recipients: [
      { address: 'ann@bakery.example', isFinal: true, isPermanent: true, reason: '550 Unknown' },
      { address: 'bob@bakery.example', isFinal: false, isPermanent: false, reason: '451 Try later' },
    ],
  });
});

it('names who complained', async () => {
  expect(await read(report('feedback-report', 'Feedback-Type: abuse'))).toMatchObject({
    kind: 'COMPLAINT',
    report: {
      messageIds: ['<ours@desk.example>'],
      recipients: [{ address: 'ann@bakery.example', isPermanent: true }],
    },
  });
});

it('takes receipts for delivery and reading as automatic replies', async () => {
  for (const raw of [
    report('delivery-status', 'Action: delivered'),
    report('disposition-notification', 'Disposition: displayed'),
  ])
    expect(await read(raw)).toMatchObject({ kind: 'AUTO_REPLY', report: null });
});

it('takes a bounce that a person encloses as their message', async () => {
  const raw = `${ANN}\nContent-Type: message/rfc822\n\n${report('delivery-status', 'Action: failed')}`;
  expect((await read(raw)).kind).toBe('MESSAGE');
});
