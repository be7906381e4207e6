import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import type { Requirement } from '../../../platform/access/permissions.ts';
import type { Context } from '../../../platform/context.ts';
import { parseInput } from '../../../platform/input/define.ts';
import type { Route } from '../../../platform/subgraph.ts';

/** A route under `/auth` that takes and gives JSON. */
export function post<Body extends z.ZodType>(
  path: string,
  body: Body,
  act: (context: Context, body: z.output<Body>, reply: FastifyReply) => Promise<object | void>,
  permission: Requirement = 'public',
): Route {
  return {
    method: 'POST',
    path: `/auth/${path}`,
    permission,
    handle: async (context, request, reply) =>
      (await act(context, parseInput(body, request.body ?? {}), reply)) ?? {},
  };
}
