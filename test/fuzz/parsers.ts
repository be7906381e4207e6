import { expect } from 'vitest';
import { ApiError } from '../../platform/errors.ts';
import { CellError } from '../../platform/imports/cell-error.ts';
import { decodeText } from '../../platform/imports/decode.ts';
import { textOf } from '../../platform/imports/read-cells.ts';
import { orderShownBy, readInstant } from '../../platform/imports/read-date.ts';
import { markShownBy, readNumber } from '../../platform/imports/read-number.ts';
import { readTable } from '../../platform/imports/read-table.ts';
import { unzip } from '../../platform/imports/unzip.ts';
import {
  ARTICLE,
  fromHtml,
  fromJson,
  fromMarkdown,
  fromText,
  RichTextError,
} from '../../platform/rich-text/parse.ts';
import { toHtml, toText } from '../../platform/rich-text/render.ts';
import { playerAddress } from '../../platform/rich-text/video.ts';
import { readStatements } from '../../subgraphs/billing/bank/read-statement.ts';
import { all, readXml } from '../../subgraphs/billing/bank/read-xml.ts';
import { invoiceNumbersIn } from '../../subgraphs/billing/bank/references.ts';
import { readRejections } from '../../subgraphs/billing/bank/status-report.ts';
import { adapterOf } from '../../subgraphs/billing/providers/adapters.ts';
import { ProviderError } from '../../subgraphs/billing/providers/provider-error.ts';
import { expand } from '../../subgraphs/billing/providers/slimpay/links.ts';
import { readReply } from '../../subgraphs/knowledge/answers/read-reply.ts';
import { readArticleArchive } from '../../subgraphs/knowledge/articles/read-archive.ts';
import { readDraft } from '../../subgraphs/knowledge/drafts/read-draft.ts';
import { acceptedLocales } from '../../subgraphs/knowledge/help-centre/language.ts';
import { tokensOf } from '../../subgraphs/knowledge/search/words.ts';
import { fitOf, problemWithPattern } from '../../subgraphs/knowledge/suggestions/route-pattern.ts';
import { failureKind } from '../../subgraphs/support/mail/delivery/failure-kind.ts';
import { readForm } from '../../subgraphs/support/mail/mailgun/form.ts';
import { readEvent } from '../../subgraphs/support/mail/mailgun/read-event.ts';
import { rebuildMessage } from '../../subgraphs/support/mail/mailgun/rebuild-message.ts';
import { readMail } from '../../subgraphs/support/mail/reading/read-mail.ts';
import { fillText, variablesInText } from '../../subgraphs/support/templates/substitute.ts';
import { workbookOf, zipOf } from '../harness/archives.ts';
import { camt, refusal } from '../harness/bank.ts';
import * as samples from './samples.ts';

/** The errors whose message reaches the caller. Any other would be masked. */
export const isNamed = (error) =>
  [ApiError, CellError, ProviderError, RichTextError].some((kind) => error instanceof kind);

/** PostgreSQL takes neither a zero byte nor half a surrogate pair. */
function expectStorable(value) {
  if (typeof value === 'string') expect(value.isWellFormed() && !value.includes('\0'), value).toBe(true);
  else if (value instanceof Date) expect(value.getTime()).not.toBeNaN();
  else if (value && typeof value === 'object' && !Buffer.isBuffer(value))
    Object.values(value).forEach(expectStorable);
}

function expectDocument(document) {
  expectStorable([document, toText(document)]);
  expect(toHtml(document)).not.toMatch(/<script|<[^>]* (href|src)="javascript:/i);
}

function jsonIn(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const IMPORTER = { columns: { name: { aliases: ['customer'] }, since: { aliases: [] } } };
const bytesOf = (text) => Buffer.from(text, 'latin1');
const cellsOf = async (bytes) =>
  (await readTable(bytes, IMPORTER, {})).rows.map(({ cells }) => cells.map(textOf));
const articleIn = (name) => (text) => readArticleArchive(new Map([[name, Buffer.from(text)]]));
const callbackOf = (provider, config) => (text) =>
  adapterOf({ provider }).readCallback(
    { config, context: { clock: { now: () => new Date(0) } } },
    { channel: 'callback', query: '', headers: {}, body: Buffer.from(text) },
  );
const expectArray = (result) => expect(result).toBeInstanceOf(Array);
const expectText = (result) => expect(result).toBeTypeOf('string');

/** By name: valid inputs, the parser, and what holds for any result. */
export const PARSERS = {
  'mail headers': [samples.MAIL_HEADERS, (text) => readMail(bytesOf(text)), expectStorable],
  'mail quotations': [
    samples.REPLIES,
    (text) => readMail(Buffer.from(`From: a@b.example\n\n${text}`)),
    expectStorable,
  ],
  'mail HTML': [
    samples.HTML,
    (text) => readMail(Buffer.from(`From: a@b.example\nContent-Type: text/html\n\n${text}`)),
    expectStorable,
  ],
  'bounces and complaints': [samples.REPORTS, (text) => readMail(bytesOf(text)), expectStorable],
  'SMTP refusals': [
    ['550 5.1.1 User unknown'],
    failureKind,
    (kind) => expect(['BOUNCED', 'FAILED']).toContain(kind),
  ],
  'Mailgun forms': [
    samples.MAILGUN_FORMS,
    async (text) =>
      rebuildMessage(
        await readForm(
          Buffer.from(text),
          text.startsWith('--') ? 'multipart/form-data; boundary=b' : 'application/x-www-form-urlencoded',
        ),
      ),
    (raw) => expect(raw).toBeInstanceOf(Buffer),
  ],
  'Mailgun events': [
    samples.MAILGUN_EVENTS,
    (text) => readEvent(jsonIn(text)),
    (report) => expectStorable(report?.occurredAt),
  ],
  'bank statements': [
    [
      camt([
        {
          amount: '3.50',
          reference: 'R1',
          parts: [{ amount: '1.50', name: 'Ann', text: 'INV 1' }, { amount: '2' }],
        },
      ]),
    ],
    async (text) => readStatements(all(await readXml(Buffer.from(text)), 'BkToCstmrStmt/Stmt')),
    expectStorable,
  ],
  'bank status reports': [
    [refusal({ messageId: 'M1', endToEndId: 'E1', reason: 'AC04' })],
    async (text) => all(await readXml(Buffer.from(text)), 'CstmrPmtStsRpt').flatMap(readRejections),
    expectStorable,
  ],
  'payment references': [
    ['Invoice INV-2030-00012 +++123/4567/89002+++ RF18 5390'],
    invoiceNumbersIn,
    expectArray,
  ],
  'DigiWallet callbacks': [
    ['trxid=12&amount=500', '{"trxid":12}'],
    callbackOf('DIGIWALLET', {}),
    expectStorable,
  ],
  'SlimPay callbacks': [
    ['{"eventType":"order","data":{"uuid":"a-1"}}', '{"id":"a-1","state":"closed"}'],
    callbackOf('SLIMPAY', {}),
    expectStorable,
  ],
  'SlimPay links': [
    ['https://pay.example/orders{?id,page}'],
    (text) => expand(text, { id: 'a b' }),
    expectText,
  ],
  encodings: [
    ['nom;ville\nCaf\xe9;Li\xe8ge', '\xff\xfea\0,\0b\0'],
    (text) => decodeText(bytesOf(text)).text,
    expectText,
  ],
  'CSV files': [samples.CSV, (text) => cellsOf(Buffer.from(text)), expectArray],
  workbooks: [samples.SHEETS, (text) => cellsOf(workbookOf(text)), expectArray],
  zips: [
    [zipOf({ 'a.md': 'Hello '.repeat(9), 'b/c.md': 'x' }).toString('latin1')],
    (text) => unzip(bytesOf(text)),
    (archive) => expect(archive).toBeInstanceOf(Map),
  ],
  'dates in cells': [
    ['31/01/2030 14:30:05 +01:00', 'Mon 3rd Feb 2030 2:30 p.m.', '47514.5', '2030-01-31T09:00:00Z'],
    (text) => readInstant(text, 'Europe/Brussels', orderShownBy(text)),
    (instant) => expect(new Date(instant).toISOString()).toBe(instant),
  ],
  'numbers in cells': [
    ['(1.234,50 €)', '-12,34,567.8', '1.5e3 EUR'],
    (text) => readNumber(text, 'EUR', markShownBy(text)),
    (number) => expect(number).toMatch(/^-?\d+(\.\d+)?$/),
  ],
  'Markdown files': [samples.MARKDOWN_FILES, articleIn('a.md'), expectArray],
  'HTML files': [samples.HTML, articleIn('a.html'), expectArray],
  'rich text as HTML': [samples.HTML, (text) => fromHtml(text, ARTICLE), expectDocument],
  'rich text as Markdown': [samples.MARKDOWN, (text) => fromMarkdown(text, ARTICLE), expectDocument],
  'rich text as JSON': [
    samples.HTML.map((html) => JSON.stringify(fromHtml(html, ARTICLE))),
    (text) => fromJson(jsonIn(text), ARTICLE),
    expectDocument,
  ],
  'rich text as plain text': [samples.REPLIES, fromText, expectDocument],
  'video links': [
    ['https://youtu.be/abcdefghijk?t=1m30s', 'https://vimeo.com/123/abcdef12'],
    playerAddress,
    (player) =>
      expect(player ?? 'none').toMatch(/^(none$|https:\/\/(www\.youtube-nocookie|player\.vimeo)\.com\/)/),
  ],
  templates: [
    ['Dear {{ contact.name }}, on {{ticket.number}}'],
    (text) => fillText(text, Object.fromEntries(variablesInText(text).map((name) => [name, 'x']))),
    expectText,
  ],
  "a model's answers": [
    ['Open the **lid** [1]. Then wait [2, 3].'],
    (text) => readReply(text, true),
    (reply) => expect(reply).toBeTypeOf('object'),
  ],
  "a model's drafts": [
    ['```json\n{"title":"T","excerpt":"E","markdown":"# A ![b](c)"}\n```'],
    readDraft,
    expectStorable,
  ],
  'Accept-Language': [['fr-BE, fr;q=0.9, *;q=0.1'], acceptedLocales, expectArray],
  'search words': [["l'échéance e-mail 2.5 打印机"], tokensOf, expectArray],
  'route patterns': [
    ['/deals/:id/*'],
    (text) => problemWithPattern(text) ?? String(fitOf(text, '/deals/1/edit')),
    expectText,
  ],
};
