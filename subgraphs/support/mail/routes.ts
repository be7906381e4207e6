import { z } from 'zod';
import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs } from '../../../platform/context.ts';
import { invalidField } from '../../../platform/errors.ts';
import { sendFile } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { incomingMails } from './incoming-mail.ts';
import { MAX_MAIL_BYTES, receiveMail } from './receive-mail.ts';

export const rawMailPath = (mailId: string): string => `/api/mail/${mailId}/raw`;

export const mailRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/mail/inbound',
    permission: 'support:write',
    rawBody: { limitName: 'mail size', maxBytes: MAX_MAIL_BYTES },
    async handle(context, { body }) {
      if (!Buffer.isBuffer(body) || body.length === 0)
        throw invalidField('body', 'Send the raw message as the body.');
      // The key's owner only carries the mail: they did not write it, and must still be notified of it.
      const mail = await receiveMail(
        actingAs(context, { ...systemCaller(context.organizationId), credential: context.caller.credential }),
        body,
      );
      return { id: mail.id, ticketId: mail.ticketId };
    },
  },
  {
    method: 'GET',
    path: rawMailPath(':id'),
    permission: 'support:read',
    async handle(context, { params }, reply) {
      const mail = await incomingMails.require(context, parseInput(z.object({ id }), params).id);
      return sendFile(context, reply, mail.rawFileId);
    },
  },
];
