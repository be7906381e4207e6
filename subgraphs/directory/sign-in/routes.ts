import { z } from 'zod';
import { blankable, email, line } from '../../../platform/input/fields.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { acceptInvitation } from '../invitations/invitation.ts';
import { needsSetUp, setUp, setUpRequest } from '../organizations/set-up.ts';
import { throttled, userWithPassword } from './check-password.ts';
import { changePassword, mailPasswordReset, resetPassword } from './password-reset.ts';
import { givenPassword, newPassword } from './passwords.ts';
import { post } from './post-route.ts';
import { signOut, startSession } from './sessions.ts';
import { singleSignOnButton, singleSignOnRoutes } from './single-sign-on/routes.ts';
import { checkSecondFactor, givenCode } from './two-factor/check-code.ts';
import { twoFactorRoutes } from './two-factor/routes.ts';

// These are routes and not mutations because they set the cookie, and because a viewer needs them too.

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
      singleSignOn: singleSignOnButton(services),
    }),
  },

  post('set-up', setUpRequest, async (context, body, reply) =>
    startSession(context, reply, await setUp(context.services, body)),
  ),

  post(
    'sign-in',
    z.object({ email, password: givenPassword, organization: blankable(line(63)), code: givenCode }),
    async (context, body, reply) => {
      const { services } = context;
      const user = await throttled(services, body.email, reply.request.ip, () =>
        userWithPassword(services, body),
      );
      await checkSecondFactor(context, user, body.code, reply.request.ip);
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

  post(
    'reset-password',
    z.object({ token, password: newPassword, code: givenCode }),
    async (context, body, reply) =>
      startSession(context, reply, await resetPassword(context, body, reply.request.ip)),
  ),

  post(
    'change-password',
    z.object({ currentPassword: givenPassword, password: newPassword }),
    (context, body, reply) => changePassword(context, body, reply.request.ip),
    'directory:read',
  ),

  ...twoFactorRoutes,
  ...singleSignOnRoutes,
];
