import type { MailKind } from '../../../../platform/database/generated/client.ts';
import { messageOf } from '../../../../platform/errors.ts';
import { fromText } from '../../../../platform/rich-text/parse.ts';
import type { RichText } from '../../../../platform/rich-text/schema.ts';
import { addressesIn, senderOf } from './addresses.ts';
import { readContent } from './content.ts';
import type { MailPart } from './files.ts';
import { dateIn, MailHeaders, messageIdsIn, oneLine } from './headers.ts';
import { readMimeTree, type MimePart } from './mime-tree.ts';
import { FORWARD_SUBJECT } from './quotation/phrases.ts';
import { evidenceOf } from './robots/evidence.ts';
import { isBulk, kindOf } from './robots/kind.ts';
import { reportOf, type MailReport } from './robots/report.ts';

export type { MailPart, MailReport };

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

const MAIL_HEADERS = ['from', 'sender', 'to', 'subject', 'message-id', 'received', 'return-path'];

/** What the headers say, with no content yet. */
function readHeaders(headers: MailHeaders): ReadMail {
  const sender = senderOf(headers);
  const messageId = headers.first('message-id');
  const references = ['in-reply-to', 'references'].flatMap((name) =>
    messageIdsIn(headers.first(name)).reverse(),
  );
  return {
    kind: 'MESSAGE',
    internetMessageId: messageIdsIn(messageId)[0] ?? messageIdsIn(`<${messageId}>`)[0] ?? null,
    references: [...new Set(references)],
    senderAddress: sender.address,
    senderName: sender.name,
    recipients: addressesIn(headers, 'to', 'delivered-to', 'x-original-to'),
    cc: addressesIn(headers, 'cc'),
    sentAt: dateIn(headers.first('date')),
    isBulk: isBulk(headers),
    report: null,
    subject: headers.text('subject'),
    body: fromText(''),
    quotation: null,
    parts: [],
    parseError: null,
  };
}

async function readParts(root: MimePart): Promise<Partial<ReadMail>> {
  const evidence = evidenceOf(root);
  const kind = kindOf(evidence);
  const report = kind === 'BOUNCE' || kind === 'COMPLAINT' ? reportOf(evidence, kind) : null;
  const content = await readContent(root, {
    foldsQuotations: !report && !FORWARD_SUBJECT.test(evidence.subject),
    showsForwards: !report,
  });
  return { kind, report, ...content };
}

/** Never fails: a message that cannot be read comes back with the reason, and what its headers gave. */
export async function readMail(raw: Buffer): Promise<ReadMail> {
  let mail = readHeaders(new MailHeaders([]));
  try {
    const { root, problem } = await readMimeTree(raw);
    if (!root?.headers.has(...MAIL_HEADERS))
      return { ...mail, parseError: problem ?? 'This is not a mail: it has no From, To or Subject header.' };
    mail = readHeaders(root.headers);
    return { ...mail, ...(problem ? { parseError: problem } : await readParts(root)) };
  } catch (error) {
    return { ...mail, parseError: oneLine(`The message cannot be read: ${messageOf(error)}`) };
  }
}
