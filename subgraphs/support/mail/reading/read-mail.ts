import { simpleParser, type ParsedMail } from 'mailparser';
import type { MailKind } from '../../../../platform/database/generated/client.ts';
import { messageOf } from '../../../../platform/errors.ts';
import { fromHtml, fromText, RichTextError } from '../../../../platform/rich-text/parse.ts';
import { isBlank } from '../../../../platform/rich-text/render.ts';
import { storableText } from '../../../../platform/rich-text/sanitize.ts';
import type { RichText } from '../../../../platform/rich-text/schema.ts';

export interface MailPart {
  filename?: string;
  contentType: string;
  /** What the body's `cid:` pictures call it. */
  contentId?: string;
  bytes: Buffer;
}

/** What a bounce or a complaint says of the mail that it is about. */
export interface MailReport {
  /** In angle brackets. */
  messageIds: string[];
  recipients: { address: string; isPermanent: boolean; reason: string }[];
}

export interface ReadMail {
  kind: MailKind;
  internetMessageId: string | null;
  /** The Message-IDs that it answers, nearest first. */
  references: string[];
  senderAddress: string | null;
  senderName: string | null;
  /** To and Delivered-To, in lower case. */
  recipients: string[];
  cc: string[];
  sentAt: Date | null;
  /** From a list or an unattended address: it may open a ticket, but is not acknowledged. */
  isBulk: boolean;
  report: MailReport | null;
  subject: string;
  body: RichText;
  quotation: RichText | null;
  parts: MailPart[];
  parseError: string | null;
}

/** RFC 5322's longest line. A longer id is no id, and would not fit an index. */
const MAX_ID_LENGTH = 998;

const oneLine = (text = '') => storableText(text).replace(/\s+/g, ' ').trim();

const addressesIn = (header: ParsedMail['to']) =>
  [header ?? []]
    .flat()
    .flatMap(({ value }) => value.map(({ address }) => oneLine(address).toLowerCase()))
    .filter(Boolean);

function kindOf({ headerLines, from }: ParsedMail): MailKind {
  const has = (header: RegExp) => headerLines.some(({ line }) => header.test(oneLine(line)));
  if (has(/^content-type:.*report-type="?feedback-report/i)) return 'COMPLAINT';
  if (
    has(/^content-type:.*report-type="?delivery-status/i) ||
    /^(mailer-daemon|postmaster)@/i.test(from?.value[0]?.address ?? '')
  )
    return 'BOUNCE';
  return has(/^(auto-submitted: ?auto-|x-autoreply:|x-autorespond:|precedence: ?auto_reply)/i)
    ? 'AUTO_REPLY'
    : 'MESSAGE';
}

function bodyOf({ html, text = '' }: ParsedMail): RichText {
  try {
    const formatted = fromHtml(html || '');
    if (!isBlank(formatted)) return formatted;
  } catch (error) {
    if (!(error instanceof RichTextError)) throw error;
  }
  return fromText(text);
}

/** Never fails: a message that cannot be read comes back empty, with the reason. */
export async function readMail(raw: Buffer): Promise<ReadMail> {
  try {
    const parsed = await simpleParser(raw, { skipImageLinks: true, skipTextToHtml: true });
    const [sender] = parsed.from?.value ?? [];
    const references = [parsed.references ?? [], parsed.inReplyTo ?? []].flat().reverse();
    return {
      kind: kindOf(parsed),
      internetMessageId: oneLine(parsed.messageId).slice(0, MAX_ID_LENGTH) || null,
      references: references.map((reference) => oneLine(reference)).slice(0, 100),
      senderAddress: oneLine(sender?.address).toLowerCase() || null,
      senderName: oneLine(sender?.name) || null,
      recipients: addressesIn(parsed.to),
      cc: addressesIn(parsed.cc),
      sentAt: null,
      isBulk: parsed.headers.has('list'),
      report: null,
      quotation: null,
      subject: oneLine(parsed.subject),
      body: bodyOf(parsed),
      parts: parsed.attachments.map(({ filename, contentType, cid, content }) => ({
        filename,
        contentType,
        contentId: cid,
        bytes: content,
      })),
      parseError: null,
    };
  } catch (error) {
    const unknown = {
      internetMessageId: null,
      senderAddress: null,
      senderName: null,
      sentAt: null,
      report: null,
      quotation: null,
      recipients: [],
      cc: [],
      isBulk: false,
    };
    return {
      ...unknown,
      kind: 'MESSAGE',
      references: [],
      subject: '',
      body: fromText(''),
      parts: [],
      parseError: messageOf(error),
    };
  }
}
