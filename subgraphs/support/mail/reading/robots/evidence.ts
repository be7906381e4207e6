import { decodeText } from '../charsets.ts';
import type { MailHeaders } from '../headers.ts';
import { isEnclosedMessage, leavesOf, type MimePart } from '../mime-tree.ts';

const MAX_READ_BYTES = 64 * 1024;
const MAX_READ_PARTS = 5;
/** The first header of a copy of the original, pasted under the notice. */
const COPY_STARTS = /^[ \t>]{0,8}(?:Received|Return-Path|DKIM-Signature|Message-ID|MIME-Version):/im;

/** What tells a robot's mail from a person's. Enclosed messages count only as the `original`. */
export interface Evidence {
  headers: MailHeaders;
  subject: string;
  /** Such as `delivery-status` or `feedback-report`. */
  reportType: string;
  /** The report's fields for programs to read. */
  fields: string;
  /** The text for people to read. */
  notice: string;
  /** The start of the message that it encloses or pastes. */
  original: string;
}

function startOf(parts: MimePart[]): string {
  return parts
    .slice(0, MAX_READ_PARTS)
    .map(({ bytes, charset, type }) => {
      const text = decodeText(bytes.subarray(0, MAX_READ_BYTES), charset).replace(/\r\n?/g, '\n');
      return type === 'text/html' ? text.replace(/<[^<>@]*>/g, ' ') : text;
    })
    .join('\n\n');
}

export function evidenceOf(root: MimePart): Evidence {
  const { headers } = root;
  const leaves = leavesOf(root);
  const reports = leaves.filter(({ type }) =>
    /^message\/(?:global-)?(?:delivery-status|feedback-report|disposition-notification)$/.test(type),
  );
  const plain = leaves.filter(({ type }) => type === 'text/plain');
  const text = startOf(plain.length > 0 ? plain : leaves.filter(({ type }) => type === 'text/html'));
  const copyAt = COPY_STARTS.exec(text)?.index ?? text.length;
  const enclosed = leaves.filter((part) => isEnclosedMessage(part) || part.type.endsWith('-headers'));

  return {
    headers,
    subject: headers.text('subject'),
    reportType:
      reports[0]?.type.replace(/^message\/(?:global-)?/, '') ??
      headers.parameter('content-type', 'report-type').toLowerCase(),
    fields: startOf(reports),
    notice: text.slice(0, copyAt),
    original: `${startOf(enclosed)}\n\n${text.slice(copyAt)}`,
  };
}

/** The values of a header-like field, wherever it stands in `text`. `name` may list alternatives with `|`. */
export function fieldValues(text: string, name: string): string[] {
  const field = new RegExp(
    `^[ \\t>]{0,8}(?:${name}) ?:(.*(?:\\n[ \\t]+(?![\\w-]{1,40}: )\\S.*){0,20})`,
    'gim',
  );
  return [...text.matchAll(field)].map(([, value = '']) => value.trim());
}
