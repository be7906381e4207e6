import { expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { postMail } from '../harness/support.ts';
import { readJsonLines, readPublicFile } from './files.ts';

const desk = useDesk();

const MAIL = `query ($id: ID!) {
  incomingMail(id: $id) { kind senderAddress subject parseError rawUrl body { text } attachments { filename } }
}`;

async function deliver(owner, raw) {
  const response = await postMail(owner, raw);
  expect(response.status).toBe(200);
  return (await owner.run(MAIL, { id: (await response.json()).id })).incomingMail;
}

const score = (passed, all) => `${passed} of ${all} (${Math.round((100 * passed) / all)}%)`;
const squeezed = (text) => text.replace(/\s/g, '');

it('stores every public message, with its sender, subject, attachments and kind', async () => {
  const { owner } = await desk.createOrganization();
  const cases = readJsonLines('mail/expected.jsonl');
  const matches = { fromAddress: [], subject: [], attachmentNames: [], kind: [] };
  const stored = new Set();

  for (const expected of cases) {
    const raw = readPublicFile(`mail/${expected.file}`);
    const mail = await deliver(owner, raw);
    expect.soft(mail.parseError, expected.file).toBeNull();
    // A file that repeats an earlier one's message gets that one's record.
    if (!stored.has(mail.rawUrl)) {
      const original = Buffer.from(await (await owner.fetch(mail.rawUrl)).arrayBuffer());
      expect.soft(original.equals(raw), expected.file).toBe(true);
    }
    stored.add(mail.rawUrl);

    const read = {
      fromAddress: mail.senderAddress,
      subject: mail.subject,
      attachmentNames: mail.attachments.map(({ filename }) => filename).sort(),
      kind: mail.kind.toLowerCase().replace('_', '-'),
    };
    expected.attachmentNames?.sort();
    for (const field of Object.keys(matches).filter((name) => name in expected)) {
      matches[field].push(String(read[field]) === String(expected[field]));
      if (field !== 'kind') expect.soft(read[field], `${expected.file}: ${field}`).toEqual(expected[field]);
    }
  }

  const passed = (field) => matches[field].filter(Boolean).length;
  const scores = Object.keys(matches).map(
    (field) => `${field} ${score(passed(field), matches[field].length)}`,
  );
  console.log(`Mail: ${cases.length} files stored as ${stored.size} messages; ${scores.join(', ')}`);
  expect(passed('kind') / matches.kind.length).toBeGreaterThanOrEqual(0.97);
}, 300_000);

/** An unquoted line that starts a signature, or any line that starts a forwarded message. */
const KEPT_BY_POLICY = /^(?:-- ?|Sent from .*|Sendt fra .*|[-> ]*(?:Begin f|F)orwarded message.*)$/gm;

/** Judged from the case alone: it does not fit if its expected text drops what we keep on purpose. */
const fitsPolicy = (input, expected) =>
  (input.match(KEPT_BY_POLICY) ?? []).every((line) =>
    expected.split('\n').some((kept) => kept.trim() === line.trim()),
  );

/** Whether a word of the expected text is missing from the body, taking them in order. */
function hidesWords(body, expected) {
  let rest = squeezed(body);
  return expected.split(/\s+/).some((word) => {
    const index = rest.indexOf(word);
    rest = rest.slice(index + word.length);
    return index < 0;
  });
}

it("folds quotations as the public cases do, and hides none of the sender's words", async () => {
  const { owner } = await desk.createOrganization();
  const results = [];
  for (const { file, format, replyText } of readJsonLines('mail/replies.jsonl')) {
    const input = readPublicFile(`mail/${file}`);
    const head = `From: a@bakery.example\nSubject: Re: Oven\nContent-Type: text/${format === 'html' ? 'html' : 'plain'}; charset=utf-8\n\n`;
    const { body } = await deliver(owner, Buffer.concat([Buffer.from(head), input]));
    results.push({
      file,
      fits: fitsPolicy(input.toString(), replyText),
      matches: squeezed(body.text) === squeezed(replyText),
      hides: hidesWords(body.text, replyText),
    });
  }

  const matching = (cases) => cases.filter(({ matches }) => matches).length;
  const fitting = results.filter(({ fits }) => fits);
  const hiding = results.filter(({ hides }) => hides).map(({ file }) => file);
  console.log(
    `Quotations: ${score(matching(fitting), fitting.length)} of the cases that fit the policy, ` +
      `${score(matching(results), results.length)} of all; own words hidden in ${hiding.length}`,
  );
  expect(hiding).toEqual([]);
  expect(matching(fitting) / fitting.length).toBeGreaterThanOrEqual(0.85);
}, 300_000);
