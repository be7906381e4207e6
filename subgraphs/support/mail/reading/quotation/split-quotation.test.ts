import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toText } from '../../../../../platform/rich-text/render.ts';
import { readMail } from '../read-mail.ts';

const WROTE = 'On Mon, 3 May 2027 at 10:00, Desk <help@desk.example> wrote:';
const OUTLOOK = 'From: Desk <help@desk.example>\nSent: 3 May 2027 10:00\nTo: Ann\nSubject: Oven';

async function split(text, { type = 'plain', subject = 'Re: Oven' } = {}) {
  const { body, quotation } = await readMail(
    Buffer.from(`Subject: ${subject}\nContent-Type: text/${type}\n\n${text}`),
  );
  return { own: toText(body), quoted: quotation && toText(quotation) };
}

it.each([
  `${WROTE}\n> Earlier`,
  `> ${WROTE}\n>\n> Earlier`,
  'On Mon, 3 May 2027 at 10:00, The Desk <\nhelp@desk.example> wrote:\n\n> Earlier',
  'Le 3 mai 2027 à 10:00, Desk a écrit :\n> Earlier',
  'Am 03.05.27 um 10:00 schrieb Desk:\n> Earlier',
  'Op 3 mei 2027 om 10:00 heeft Desk <help@desk.example> het volgende\ngeschreven:\n\nEarlier',
  'пн, 3 мая 2027 г. в 10:00, Desk <help@desk.example>:\n> Earlier',
  '2027年5月3日(月) 10:00 Desk <help@desk.example>:\n> Earlier',
  'Help Desk wrote:\n> Earlier',
  `________________\n${OUTLOOK}\n\nEarlier`,
  'De : Desk\nEnvoyé : lundi 3 mai 2027 10:00\nÀ : Ann\nObjet : Four\n\nEarlier',
  '-----Ursprüngliche Nachricht-----\nEarlier',
])('folds %j and keeps the signature', async (quoted) => {
  expect(await split(`Thanks.\n\n-- \nAnn\n\n${quoted}`)).toEqual({ own: 'Thanks.\n\n-- \nAnn', quoted });
});

it.each([
  [
    'Gmail',
    '<div class="gmail_quote"><div>On 3 May 2027 at 10:00 Desk wrote:<br></div><blockquote>Earlier</blockquote></div>',
  ],
  [
    'Apple Mail',
    '<blockquote type="cite"><div>On 3 May 2027, at 10:00, Desk wrote:</div><br>Earlier</blockquote>',
  ],
  [
    'Thunderbird',
    '<div>On 03/05/2027 10:00, Desk wrote:<br></div><blockquote><pre wrap="">Earlier</pre></blockquote>',
  ],
  ['Outlook', '<hr><div><b>From:</b> Desk<br><b>Sent:</b> 3 May<br><b>Subject:</b> Oven</div><p>Earlier</p>'],
])("folds %s's HTML", async (_, quoted) => {
  expect(await split(`<div>Thanks.</div>${quoted}`, { type: 'html' })).toEqual({
    own: 'Thanks.',
    quoted: expect.stringMatching(/Desk.*Earlier$/s),
  });
});

it('keeps what stands below a quotation, and a dated sentence right above it', async () => {
  expect((await split(`${WROTE}\n> Earlier\n\nYes.`)).own).toBe('Yes.');
  const sentence = 'On 4 May 2027 at 09:00 it broke again';
  expect((await split(`Hello.\n${sentence}\nDesk <help@desk.example> wrote:\n> Earlier`)).own).toBe(
    `Hello.\n${sentence}`,
  );
});

it.each([
  ['inline answers', `${WROTE}\n> Which oven?\nThe left one.\n> Since when?\nMonday.`],
  [
    'answers announced in an unmarked quotation',
    `My answers are below.\n\n${OUTLOOK}\n\nWhich oven? THE LEFT ONE`,
  ],
  ['an answer under an unmarked quotation', `Hello,\n\n${OUTLOOK}\n\nWhich oven?\n\nThe left one.`],
  ['a forwarded message', `Look.\n\n---------- Forwarded message ---------\n${OUTLOOK}\n\nEarlier`],
  ['pasted headers', `It came with these headers:\n\n${OUTLOOK}\n\nIs it yours?`],
  ['a journey', 'Please book this.\n\nFrom: Ghent\nTo: Paris\nDate: 3 May 2027 10:00\n\nTwo seats.'],
  ['a command', 'I ran this.\n\n> npm start'],
  ['a quotation that the sender introduces', 'It failed.\n\nYour technician wrote:\n> Replace it'],
  ['a mail that only quotes', `${WROTE}\n> Earlier`],
])('folds nothing of %s', async (_, text) => {
  expect(await split(text)).toEqual({ own: text, quoted: null });
});

it('folds nothing when the subject says that the mail is a forward', async () => {
  expect((await split(`Look.\n\n${OUTLOOK}\n\nEarlier`, { subject: 'TR: Oven' })).quoted).toBeNull();
});

it('loses no line, and folds no unmarked line that follows a marked quotation', async () => {
  const blocks = fc.array(fc.constantFrom('Mine.', '', '> Theirs', `${WROTE}\n> Theirs`, '-- ', '______'));
  const linesOf = (text) =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)
      .sort();
  const property = fc.asyncProperty(blocks, async (chosen) => {
    const { own, quoted } = await split(chosen.join('\n'));
    expect(linesOf(`${own}\n${quoted ?? ''}`)).toEqual(linesOf(chosen.join('\n')));
    expect(quoted ?? '').not.toContain('Mine.');
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});
