import { z } from 'zod';
import { sha256 } from '../../../../platform/secrets.ts';
import { textOf, type FormField } from './form.ts';

type Header = [name: string, value: string];

const CRLF = '\r\n';
const FOLD_AT = 900;
const headerList = z.array(z.tuple([z.string(), z.unknown()]));
const contentIdMap = z.record(z.string(), z.string());

export const isAttachment = ({ name }: FormField): boolean => /^attachment-\d+$/.test(name);

export function jsonOf<Value>(form: FormField[], name: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(textOf(form, name) ?? '')).data;
  } catch {
    return undefined;
  }
}

/** A value cannot start a header of its own. Text that is not ASCII stays UTF-8, as RFC 6532 allows. */
function headerLine([name, value]: Header): string {
  const lines = [`${name}:`];
  for (const word of value.split(/[\r\n\0]+[ \t]*| /)) {
    const last = lines.pop() ?? '';
    lines.push(...(word && last.length + word.length > FOLD_AT ? [last, ` ${word}`] : [`${last} ${word}`]));
  }
  return lines.join(CRLF) + CRLF;
}

const entity = (headers: Header[], ...body: (Buffer | string)[]) =>
  Buffer.concat(
    [headers.map(headerLine).join(''), CRLF, ...body].map((piece) =>
      typeof piece === 'string' ? Buffer.from(piece) : piece,
    ),
  );

/** MIME forbids base64 around a message. */
function leaf(type: string, bytes: Buffer, headers: Header[] = []): Buffer {
  const isMessage = type.startsWith('message/');
  return entity(
    [['Content-Type', type], ['Content-Transfer-Encoding', isMessage ? '8bit' : 'base64'], ...headers],
    isMessage ? bytes : bytes.toString('base64').replace(/.{76}/g, `$&${CRLF}`),
  );
}

/** The boundary is a digest of the parts: none of them can hold it, and a retry is rebuilt to the same bytes. */
function multipart(type: string, parts: Buffer[], headers: Header[] = []): Buffer {
  const boundary = sha256(parts.map((part) => sha256(part)).join('') + type).slice(0, 40);
  return entity(
    [...headers, ['Content-Type', `${type}; boundary="${boundary}"`]],
    ...parts.flatMap((part) => [`--${boundary}${CRLF}`, part, CRLF]),
    `--${boundary}--${CRLF}`,
  );
}

/** The mail's own headers, and for those that it lacks, what Mailgun says beside them. */
function headersOf(form: FormField[]): Header[] {
  const headers = (jsonOf(form, 'message-headers', headerList) ?? [])
    .filter(([name]) => /^[!-9;-~]+$/.test(name))
    .map(([name, value]): Header => [name, typeof value === 'string' ? value : JSON.stringify(value ?? '')]);
  const sender = textOf(form, 'sender');
  const fallbacks = {
    'Return-Path': sender === undefined ? undefined : `<${sender.replace(/^<|>$/g, '')}>`,
    From: textOf(form, 'from') ?? sender,
    To: textOf(form, 'recipient'),
    Subject: textOf(form, 'subject'),
  };
  const isMissing = (wanted: string) =>
    !headers.some(([name]) => name.toLowerCase() === wanted.toLowerCase());
  const added = Object.entries(fallbacks).filter((each): each is Header => !!each[1] && isMissing(each[0]));
  return [...added, ...headers];
}

function textParts(form: FormField[]): Buffer[] {
  const parts = ['plain', 'html'].flatMap((subtype) => {
    const pieces = form.filter(({ name }) => name === `body-${subtype}`).map(({ bytes }) => bytes);
    const bytes = Buffer.concat(pieces);
    return bytes.length > 0 ? [leaf(`text/${subtype}; charset=utf-8`, bytes)] : [];
  });
  if (parts.length > 1) return [multipart('multipart/alternative', parts)];
  return parts.length > 0 ? parts : [leaf('text/plain; charset=utf-8', Buffer.alloc(0))];
}

function fileParts(form: FormField[]): Buffer[] {
  const contentIds = Object.entries(jsonOf(form, 'content-id-map', contentIdMap) ?? {});
  return form.filter(isAttachment).map(({ name, bytes, filename, contentType = '' }) => {
    const contentId = contentIds.find(([, field]) => field === name)?.[0].replace(/^<|>$/g, '');
    const encoded = Buffer.from(filename ?? '')
      .toString('latin1')
      .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
    const isUsable = /^(?!multipart\/)[\w.+-]+\/[\w.+-]+$/.test(contentType);
    const disposition = contentId && contentType.startsWith('image/') ? 'inline' : 'attachment';
    return leaf(isUsable ? contentType : 'application/octet-stream', bytes, [
      ['Content-Disposition', disposition + (encoded && `; filename*=utf-8''${encoded}`)],
      ...(contentId ? [['Content-ID', `<${contentId}>`] satisfies Header] : []),
    ]);
  });
}

/** Puts a message that Mailgun has taken apart together again, so that it is stored and read like any other. */
export function rebuildMessage(form: FormField[]): Buffer {
  const headers = headersOf(form);
  const type = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] ?? '';
  const reportType = /report-type\W+([\w-]+)/i.exec(type)?.[1];
  return multipart(
    reportType ? `multipart/report; report-type=${reportType}` : 'multipart/mixed',
    [...textParts(form), ...fileParts(form)],
    [...headers.filter(([name]) => !/^(content-|mime-version$)/i.test(name)), ['MIME-Version', '1.0']],
  );
}
