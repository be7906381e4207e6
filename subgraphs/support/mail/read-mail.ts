import { simpleParser, type ParsedMail } from 'mailparser';
import type { MailKind } from '../../../platform/database/generated/client.ts';
import { messageOf } from '../../../platform/errors.ts';
import { fromHtml, fromText, RichTextError } from '../../../platform/rich-text/parse.ts';
import { isBlank } from '../../../platform/rich-text/render.ts';
import { storableText } from '../../../platform/rich-text/sanitize.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';

export interface MailPart {
  filename?: string;
  contentType: string;
  /** What the body's `cid:` pictures call it. */
  contentId?: string;
  bytes: Buffer;
}

export interface ReadMail {
  kind: MailKind;
  internetMessageId: string | null;
  /** The Message-IDs that it answers, nearest first. */
  references: string[];
  senderAddress: string | null;
  senderName: string | null;
  subject: string;
  body: RichText;
  parts: MailPart[];
  parseError: string | null;
}

/** RFC 5322's longest line. A longer id is no id, and would not fit an index. */
const MAX_ID_LENGTH = 998;

const oneLine = (text = '') => storableText(text).replace(/\s+/g, ' ').trim();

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
    const unknown = { internetMessageId: null, senderAddress: null, senderName: null };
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
