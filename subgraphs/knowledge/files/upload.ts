import { fileTypeFromBuffer } from 'file-type';
import type { Context } from '../../../platform/context.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { invalidField } from '../../../platform/errors.ts';
import { storeFile } from '../../../platform/files/files.ts';
import { blobPath } from './addresses.ts';

export const MAX_FILE_BYTES = 50 * 1024 * 1024;

/** What a file is served as, by what its content is. SVG is left out, because it can hold a script. */
const SERVED_AS: Record<string, string> = {
  png: 'image/png',
  apng: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  mp4: 'video/mp4',
  m4v: 'video/mp4',
  webm: 'video/webm',
};

const articleFiles = new Entity({
  model: 'ArticleFile',
  table: 'knowledge.article_files',
  permission: 'knowledge:read',
  label: ({ id }) => blobPath(id),
});

export interface Upload {
  id: string;
  filename: string;
  contentType: string;
  size: number;
  url: string;
}

export async function uploadFile(context: Context, filename: string, bytes: Buffer): Promise<Upload> {
  // A file that is cut short can make the detector throw.
  const detected = await fileTypeFromBuffer(bytes).catch(() => undefined);
  const contentType = SERVED_AS[detected?.ext ?? ''];
  if (!contentType)
    throw invalidField('body', 'Give a PNG, JPEG, GIF or WebP picture, or an MP4 or WebM video.');

  const { id } = await context.transaction(async (tx) => {
    const file = await storeFile(tx, { filename, contentType, bytes });
    return articleFiles.create(tx, { fileId: file.id });
  });
  return { id, filename, contentType, size: bytes.length, url: blobPath(id) };
}
