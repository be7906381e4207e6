import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { sendJsonLines } from '../../../platform/json-lines.ts';
import { mapStream } from '../../../platform/streams.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { conversationOf } from './conversation.ts';
import { visitorFileRoute } from './files.ts';
import { replyAsVisitor, replyInput } from './reply.ts';
import { holderOf, token } from './visitor.ts';
import { watchConversation } from './watch.ts';

const withToken = z.object({ token });

/** Even reads are posts, to keep the token out of addresses and so out of logs. */
function tokenRoute<Input extends z.ZodType>(
  path: string,
  input: Input,
  handle: (context: Context, given: z.output<Input>, reply: FastifyReply) => Promise<unknown>,
): Route {
  return {
    method: 'POST',
    path,
    permission: 'public',
    isOpen: true,
    handle: async (context, request, reply) => handle(context, parseInput(input, request.body ?? {}), reply),
  };
}

export const visitorRoutes: Route[] = [
  visitorFileRoute,
  tokenRoute('/api/kb/ticket', withToken, async (context, given) => ({
    ticket: await conversationOf(context, await holderOf(context, given.token)),
  })),
  tokenRoute('/api/kb/ticket/messages', replyInput, async (context, given) => ({
    ticket: await replyAsVisitor(context, given),
  })),
  tokenRoute('/api/kb/ticket/live', withToken, async (context, given, reply) => {
    const changes = mapStream(await watchConversation(context, given.token), (ticket) => ({ ticket }));
    return sendJsonLines(context, reply, changes);
  }),
];
