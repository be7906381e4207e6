import { simpleParser } from 'mailparser';
import { readMail } from '../../subgraphs/support/mail/reading/read-mail.ts';

const mail = (headers, filling) =>
  Buffer.concat([
    Buffer.from(`From: a@bakery.example\n${headers}\n\n`),
    Buffer.alloc(24_000_000, filling, 'latin1'),
  ]);
const HTML = 'Content-Type: text/html';

const ordinary = () =>
  mail('Content-Type: application/pdf\nContent-Transfer-Encoding: base64', `${'QUJD'.repeat(19)}\n`);
const SHAPES = {
  'one attachment': ordinary,
  'lines of text': () => mail('Subject: Log', 'On 3 May 2027 at 10:00 <a@b.example>\nFrom: x\n'),
  'one line of spaces': () => mail('Content-Type: text/plain; format=flowed', ' '),
  'undeclared charset': () => mail('Subject: Log', '\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0'.repeat(6) + '\n'),
  'quoted-printable': () => mail('Content-Transfer-Encoding: quoted-printable', `${'=C3=A9'.repeat(12)}=\n`),
  'HTML paragraphs': () => mail(HTML, '<p>Some <b>bold</b> words</p>'),
  'HTML never closed': () => mail(HTML, '<table><tr><td><blockquote><b>x'),
  'embedded pictures': () => mail(HTML, '<img src="data:image/png;base64,QUJD">'),
  'nested forwards': () =>
    mail('Content-Type: message/rfc822', 'From: a@b.example\nContent-Type: message/rfc822\n\n'),
  'a bounce': () => mail('Return-Path: <>\nSubject: Undeliverable', 'a@b.example 550 no\n'),
};

async function longestPause(work) {
  let longest = 0;
  let last = performance.now();
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return longest;
}

export const title =
  'the longest pause that a 24 MB message causes, against mailparser reading an ordinary one';

export default async function measure() {
  const reference = ordinary();
  const started = performance.now();
  await simpleParser(reference);
  const baseline = performance.now() - started;

  const rows = { baseline: { ms: Math.round(baseline), ratio: 1 } };
  for (const [name, make] of Object.entries(SHAPES)) {
    const raw = make();
    const pause = await longestPause(() => readMail(raw));
    rows[name] = { ms: Math.round(pause), ratio: Number((pause / baseline).toFixed(2)) };
  }
  return rows;
}
