import { z } from 'zod';
import { invalidField } from '../../../platform/errors.ts';
import { sendFile } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id, line } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { attachmentPath, attachments, MAX_ATTACHMENT_BYTES } from './attachment.ts';
import { upload } from './upload.ts';

const uploadQuery = z.object({ filename: line(255), ticketId: id.optional() });

export const attachmentRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/attachments',
    permission: 'support:write',
    rawBody: { limitName: 'attachment size', maxBytes: MAX_ATTACHMENT_BYTES },
    async handle(context, { query, headers, body }) {
      const { filename, ticketId } = parseInput(uploadQuery, query);
      if (!Buffer.isBuffer(body) || body.length === 0) throw invalidField('body', 'The file is empty.');
      const file = { filename, contentType: headers['content-type'], bytes: body };
      const attachment = await context.transaction((tx) => upload(tx, file, ticketId));
      return {
        id: attachment.id,
        filename: attachment.filename,
        size: body.length,
        url: attachmentPath(attachment.id),
      };
    },
  },
  {
    method: 'GET',
    path: attachmentPath(':id'),
    permission: 'support:read',
    async handle(context, { params }, reply) {
      const attachment = await attachments.require(context, parseInput(z.object({ id }), params).id);
      return sendFile(context, reply, attachment.fileId, attachment.filename);
    },
  },
];
