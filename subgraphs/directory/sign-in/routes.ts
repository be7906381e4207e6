import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { blankable, email, line } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { acceptInvitation } from '../invitations/invitation.ts';
import { needsSetUp, setUp, setUpRequest } from '../organizations/set-up.ts';
import { throttled, userWithPassword } from './check-password.ts';
import { changePassword, mailPasswordReset, resetPassword } from './password-reset.ts';
import { givenPassword, newPassword } from './passwords.ts';
import { signOut, startSession } from './sessions.ts';

// These are routes and not mutations because they set the cookie, and because a viewer needs them too.

function post<Body extends z.ZodType>(
  path: string,
  body: Body,
  act: (context: Context, body: z.output<Body>, reply: FastifyReply) => Promise<object | void>,
): Route {
  return {
    method: 'POST',
    path: `/auth/${path}`,
    permission: 'public',
    handle: async (context, request, reply) =>
      (await act(context, parseInput(body, request.body ?? {}), reply)) ?? {},
  };
}

const token = z.string().max(200);

export const signInRoutes: Route[] = [
  {
    method: 'GET',
    path: '/auth/status',
    permission: 'public',
    handle: async ({ services, caller }) => ({
      needsSetUp: caller.organizationId === null && (await needsSetUp(services)),
      isSignedIn: caller.userId !== null,
      sendsMail: services.settings.smtpUrl !== undefined,
    }),
  },

  post('set-up', setUpRequest, async (context, body, reply) =>
    startSession(context, reply, await setUp(context.services, body)),
  ),

  post(
    'sign-in',
    z.object({ email, password: givenPassword, organization: blankable(line(63)) }),
    async (context, body, reply) => {
      const { services } = context;
      const user = await throttled(services, body.email, reply.request.ip, () =>
        userWithPassword(services, body),
      );
      return startSession(context, reply, user);
    },
  ),

  post('sign-out', z.object({}), (context, _, reply) => signOut(context, reply)),

  post(
    'accept-invitation',
    z.object({ token, name: line(200), password: newPassword }),
    async (context, body, reply) => startSession(context, reply, await acceptInvitation(context, body)),
  ),

  post('request-password-reset', z.object({ email }), (context, body) =>
    mailPasswordReset(context, body.email),
  ),

  post('reset-password', z.object({ token, password: newPassword }), async (context, body, reply) =>
    startSession(context, reply, await resetPassword(context, body)),
  ),

  {
    ...post(
      'change-password',
      z.object({ currentPassword: givenPassword, password: newPassword }),
      (context, body, reply) => changePassword(context, body, reply.request.ip),
    ),
    permission: 'directory:read',
  },
];
