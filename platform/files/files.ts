import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { Context, Transaction } from '../context.ts';
import type { File } from '../database/generated/client.ts';
import { shareName } from '../database/lock.ts';
import { loadOne } from '../loader.ts';
import { storableText } from '../storable-text.ts';
import { sha256 } from '../secrets.ts';
import { keyOf } from './keys.ts';
import type { ByteRange } from './store.ts';

/** Types that a browser shows as a picture and can never run. */
const PICTURE_TYPES = new Set(['image/png', 'image/jpeg', 'image/gif', 'image/webp']);

interface Upload {
  filename: string;
  contentType: string;
  bytes: Uint8Array;
}

/** The bytes are stored before the row commits, so no row is ever without them. Equal files share them. */
export async function storeFile(tx: Transaction, { filename, contentType, bytes }: Upload): Promise<File> {
  const digest = sha256(bytes);
  // `dropUnusedBytes` waits for this row, and so cannot take the bytes from under it.
  await shareName(tx, `file:${digest}`);
  await tx.services.files.write(keyOf(tx.organizationId, digest), bytes);
  return tx.db.file.create({
    data: {
      filename: storableText(filename),
      contentType: storableText(contentType),
      size: bytes.length,
      sha256: digest,
    },
  });
}

const findFile = loadOne(
  ({ db }, ids) => db.file.findMany({ where: { id: { in: ids } } }),
  (file) => file.id,
);

/** For ids that a foreign key vouches for. */
export async function loadFile(context: Context, id: string): Promise<File> {
  const file = await findFile(context, id);
  if (!file) throw new Error(`File ${id} has no row.`);
  return file;
}

export function readFile({ services }: Context, file: File, range?: ByteRange): Promise<Readable> {
  return services.files.read(keyOf(file.organizationId, file.sha256), range);
}

export const isPicture = (file: File): boolean => PICTURE_TYPES.has(file.contentType);

/** A `Content-Disposition` header for any file name. */
export function downloadAs(filename: string): string {
  const encoded = encodeURIComponent(filename).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename*=UTF-8''${encoded}`;
}

/** Answers with the file as a download. Whatever it holds, the browser will not run it. */
export async function sendFile(
  context: Context,
  reply: FastifyReply,
  id: string,
  name?: string,
): Promise<Readable> {
  const file = await loadFile(context, id);
  const content = await readFile(context, file);
  reply.headers({
    'content-type': isPicture(file) ? file.contentType : 'application/octet-stream',
    'content-length': file.size,
    'content-disposition': downloadAs(name ?? file.filename),
    'content-security-policy': "sandbox; default-src 'none'",
  });
  return content;
}
