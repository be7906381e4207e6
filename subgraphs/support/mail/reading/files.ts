import libmime from 'libmime';
import { sha256 } from '../../../../platform/secrets.ts';
import { oneLine } from './headers.ts';
import type { MimePart } from './mime-tree.ts';

export interface MailPart {
  filename?: string;
  contentType: string;
  /** What the body's `cid:` pictures call it. */
  contentId?: string;
  bytes: Buffer;
}

/** How pictures start, in hexadecimal. Senders often give them another type. */
const SIGNATURES: [RegExp, string][] = [
  [/^89504e47/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^47494638/, 'image/gif'],
  [/^52494646.{8}57454250/, 'image/webp'],
];
const EXTENSIONS: Record<string, string> = {
  'message/rfc822': 'eml',
  'message/global': 'eml',
  'text/plain': 'txt',
  'text/html': 'html',
  'text/calendar': 'ics',
  'message/delivery-status': 'txt',
  'message/feedback-report': 'txt',
  'text/rfc822-headers': 'txt',
};

export const isShowable = ({ contentType }: MailPart): boolean =>
  SIGNATURES.some(([, type]) => type === contentType);

export function fileFrom(
  bytes: Buffer,
  declaredType: string,
  filename?: string,
  stem = 'attachment',
): MailPart {
  const start = bytes.toString('hex', 0, 12);
  const contentType = SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? declaredType;
  const extension = EXTENSIONS[contentType] ?? libmime.detectExtension(contentType);
  return { filename: filename ?? `${stem}.${extension}`, contentType, bytes };
}

/** The address by which a body shows the file. It comes from the bytes, so a redelivery reads the same. */
export function pictureSource(file: MailPart): string {
  file.contentId ??= sha256(file.bytes);
  return `cid:${file.contentId}`;
}

/** Picture addresses compare without case, brackets or escapes. */
export function pictureKey(source: string): string {
  const key = oneLine(source).toLowerCase();
  try {
    return decodeURIComponent(key).replace(/[<> ]/g, '');
  } catch {
    return key.replace(/[<> ]/g, '');
  }
}

/** The addresses that HTML may use for a part, best first. */
export function pictureKeysOf({ headers, filename = '' }: MimePart): string[] {
  return [
    `cid:${headers.first('content-id')}`,
    headers.first('content-location'),
    `cid:${filename}`,
    filename,
  ]
    .map(pictureKey)
    .filter((key) => key && key !== 'cid:');
}
