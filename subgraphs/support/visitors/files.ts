import { z } from 'zod';
import { issueRecordToken, recordIdIn, type TokenKind } from '../../../platform/access/record-token.ts';
import type { Context } from '../../../platform/context.ts';
import type { Attachment, TicketVisitor } from '../../../platform/database/generated/client.ts';
import { notFound } from '../../../platform/errors.ts';
import { sendFile } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { TICKET_TOKEN, token } from './visitor.ts';

const PATH = '/api/kb/ticket/file';
const FILE_TOKEN: TokenKind = { name: 'file', lifetimeMs: TICKET_TOKEN.lifetimeMs };

/** It counts from when the ticket was opened, so it ends with the visitor's token and reads the same each time. */
export function fileLine(context: Context, slug: string, visitor: TicketVisitor, file: Attachment): string {
  const atOpening = { ...context, clock: { now: () => visitor.createdAt } };
  const query = new URLSearchParams({ org: slug, token: issueRecordToken(atOpening, FILE_TOKEN, file.id) });
  return `${file.filename} (${context.services.settings.publicUrl}${PATH}?${query.toString()})`;
}

export const visitorFileRoute: Route = {
  method: 'GET',
  path: PATH,
  permission: 'public',
  isOpen: true,
  async handle(context, request, reply) {
    const id = recordIdIn(context, FILE_TOKEN, parseInput(z.object({ token }), request.query).token);
    const file = await context.db.attachment.findFirst({ where: { id, message: { deletedAt: null } } });
    if (!file) throw notFound('This file no longer exists.');
    return sendFile(context, reply, file.fileId, file.filename);
  },
};
