import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Splitter, type SplitterChunk } from '@zone-eu/mailsplit';
import { messageOf } from '../../../../platform/errors.ts';
import { decodeText } from './charsets.ts';
import { MailHeaders } from './headers.ts';

type MimeNode = Extract<SplitterChunk, { type: 'node' }>;

export interface MimePart {
  headers: MailHeaders;
  /** In lower case, without parameters. */
  type: string;
  charset?: string;
  filename?: string;
  isAttachment: boolean;
  /** With the transfer encoding undone. */
  bytes: Buffer;
  children: MimePart[];
}

const MAX_PARTS = 1000;
const SLICE_BYTES = 128 * 1024;

/** Undoes what saving a message to a file does to it: UTF-16, a mark or blank lines in front, mbox, bare CR. */
function asSent(raw: Buffer): Buffer {
  const bytes = /^(?:fffe|feff)/.test(raw.toString('hex', 0, 2)) ? Buffer.from(decodeText(raw)) : raw;
  const start = bytes.toString('latin1', 0, 4096);
  const skipped = /^(?:\xef\xbb\xbf)?\s*(?:>?From (?![ \t]*:)[^\r\n]*[\r\n]+)?/.exec(start)?.[0].length ?? 0;
  const message = bytes.subarray(skipped);
  if (start.trimEnd().includes('\n') || !start.includes('\r')) return message;
  return Buffer.from(message.map((byte) => (byte === 0x0d ? 0x0a : byte)));
}

async function* slicesOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    yield bytes.subarray(start, start + SLICE_BYTES);
    await letOthersRun();
  }
}

async function decodeTransfer(node: MimeNode, encoded: Buffer): Promise<Buffer> {
  const chunks: Buffer[] = [];
  await pipeline(
    Readable.from(slicesOf(encoded)),
    node.getDecoder(),
    async (decoded: AsyncIterable<Buffer>) => {
      for await (const chunk of decoded) chunks.push(chunk);
    },
  );
  return Buffer.concat(chunks);
}

function typeOf(node: MimeNode, headers: MailHeaders, hasChildren: boolean): string {
  if (node.parentNode && node.parentNode.multipart === 'digest' && !headers.has('content-type'))
    return 'message/rfc822';
  // A multipart whose boundary never comes is shown as the text that it is.
  if (node.multipart && !hasChildren) return 'text/plain';
  return /^[\w.+-]{1,100}\/[\w.+-]{1,100}/.exec(node.contentType || '')?.[0] ?? 'text/plain';
}

/** The parts of a message. Enclosed messages stay whole. After a `problem`, the tree holds what came before it. */
export async function readMimeTree(raw: Buffer): Promise<{ root?: MimePart; problem?: string }> {
  const contents = new Map<MimeNode, Buffer[]>();
  let problem: string | undefined;
  try {
    const splitter = new Splitter({ ignoreEmbedded: true, maxChildNodes: MAX_PARTS });
    splitter.on('data', (chunk) => {
      if (chunk.type === 'node') contents.set(chunk, []);
      else contents.get(chunk.node)?.push(chunk.value);
    });
    await pipeline(Readable.from(slicesOf(asSent(raw))), splitter);
  } catch (error) {
    problem = /child nodes/.test(messageOf(error))
      ? `The message has more than ${MAX_PARTS} parts.`
      : `The message's structure cannot be read: ${messageOf(error)}.`;
  }

  const nodes = [...contents.keys()];
  const parents = new Set(nodes.map(({ parentNode }) => parentNode));
  const bodyCharset = nodes.find(({ charset }) => charset)?.charset || undefined;
  const parts = new Map<MimeNode | false, MimePart>();
  for (const [node, chunks] of contents) {
    const headers = new MailHeaders(node.headers ? node.headers.getList() : [], bodyCharset);
    const part: MimePart = {
      headers,
      type: typeOf(node, headers, parents.has(node)),
      charset: node.charset || undefined,
      filename:
        headers.parameter('content-disposition', 'filename') ||
        headers.parameter('content-type', 'name') ||
        undefined,
      isAttachment: node.disposition === 'attachment',
      bytes: await decodeTransfer(node, Buffer.concat(parents.has(node) ? [] : chunks)),
      children: [],
    };
    parts.set(node, part);
    parts.get(node.parentNode)?.children.push(part);
  }
  return { root: [...parts.values()][0], problem };
}

export function leavesOf(part: MimePart): MimePart[] {
  return part.children.length > 0 ? part.children.flatMap(leavesOf) : [part];
}

export const isEnclosedMessage = ({ type }: MimePart): boolean => /^message\/(?:rfc822|global)$/.test(type);
