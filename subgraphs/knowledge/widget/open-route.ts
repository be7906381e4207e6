import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { parseInput } from '../../../platform/input/define.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { queryOf } from '../help-centre/visit.ts';

/** A route under /api/kb that a page of any origin may call. `input` is the query of a GET, or the JSON of a POST. */
export function openRoute<Input extends z.ZodType>(
  method: Route['method'],
  name: string,
  input: Input,
  handle: (
    context: Context,
    given: z.output<Input>,
    reply: FastifyReply,
    request: FastifyRequest,
  ) => Promise<unknown>,
): Route {
  return {
    method,
    path: `/api/kb/${name}`,
    permission: 'public',
    isOpen: true,
    handle: async (context, request, reply) =>
      handle(
        context,
        parseInput(input, method === 'GET' ? queryOf(request) : (request.body ?? {})),
        reply,
        request,
      ),
  };
}
