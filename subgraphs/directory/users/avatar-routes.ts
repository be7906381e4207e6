import { z } from 'zod';
import { invalidField, notFound } from '../../../platform/errors.ts';
import { sendFile } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { avatarPath, avatarUrlOf, setMyAvatar } from './avatar.ts';

export const avatarRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/me/avatar',
    permission: 'profile:write',
    rawBody: { limitName: 'avatar size', maxBytes: 2 * 1024 * 1024 },
    async handle(context, { body }) {
      if (!Buffer.isBuffer(body) || body.length === 0) throw invalidField('body', 'The file is empty.');
      return { avatarUrl: avatarUrlOf(await setMyAvatar(context, body)) };
    },
  },
  {
    method: 'GET',
    path: avatarPath(':id'),
    permission: 'directory:read',
    async handle(context, { params }, reply) {
      const avatarFileId = parseInput(z.object({ id }), params).id;
      // Any other file has a permission of its own.
      if ((await context.db.user.count({ where: { avatarFileId } })) === 0)
        throw notFound('No such picture.');
      const picture = await sendFile(context, reply, avatarFileId);
      reply.header('cache-control', 'private, max-age=86400');
      return picture;
    },
  },
];
