import type { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import parseRange from 'range-parser';
import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import type { File } from '../../../platform/database/generated/client.ts';
import { invalidField, notFound } from '../../../platform/errors.ts';
import { readFile } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id, line } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { blobPath } from './addresses.ts';
import { findReadableFile } from './find-file.ts';
import { MAX_FILE_BYTES, uploadFile } from './upload.ts';

const UNSATISFIABLE = -1;

/** Answers with the one range that is asked for, or else with the whole file. */
async function sendBytes(
  context: Context,
  { headers }: FastifyRequest,
  reply: FastifyReply,
  file: File,
): Promise<Readable | FastifyReply> {
  const etag = `"${file.sha256}"`;
  reply.headers({ etag, 'accept-ranges': 'bytes' });
  if (headers['if-none-match'] === etag) return reply.code(304).send();

  const ranges = headers.range?.startsWith('bytes=')
    ? parseRange(file.size, headers.range, { combine: true })
    : [];
  if (ranges === UNSATISFIABLE) return reply.code(416).header('content-range', `bytes */${file.size}`).send();

  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  const content = await readFile(context, file, range);
  if (range) reply.code(206).header('content-range', `bytes ${range.start}-${range.end}/${file.size}`);
  reply.headers({
    'content-type': file.contentType,
    'content-length': range ? range.end - range.start + 1 : file.size,
  });
  return content;
}

export const fileRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/kb/blobs',
    permission: 'knowledge:write',
    rawBody: { limitName: 'article file size', maxBytes: MAX_FILE_BYTES },
    handle(context, { query, body }) {
      const { filename } = parseInput(z.object({ filename: line(255).default('upload') }), query);
      if (!Buffer.isBuffer(body) || body.length === 0) throw invalidField('body', 'The file is empty.');
      return uploadFile(context, filename, body);
    },
  },
  {
    method: 'GET',
    path: blobPath(':id'),
    permission: 'public',
    isEmbeddable: true,
    async handle(context, request, reply) {
      const found = await findReadableFile(context, parseInput(z.object({ id }), request.params).id);
      if (!found) throw notFound('No such file.');

      reply.headers({
        // Browsers ask again each time, so a file is withdrawn together with its article.
        'cache-control': `${found.isPublic ? 'public' : 'private'}, no-cache`,
        'content-security-policy': "sandbox; default-src 'none'; media-src 'self'",
        'x-content-type-options': 'nosniff',
        ...(found.isPublic && { 'access-control-allow-origin': '*' }),
      });
      return sendBytes(context, request, reply, found.file);
    },
  },
];
