import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { SECOND } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import { invalidField } from '../../../../platform/errors.ts';
import { blankable, line } from '../../../../platform/input/fields.ts';
import { maskError } from '../../../../platform/mask-error.ts';
import type { Services } from '../../../../platform/services.ts';
import type { Route } from '../../../../platform/subgraph.ts';
import { post } from '../post-route.ts';
import { cookieOptions, startSession } from '../sessions.ts';
import { SignedStep, STEP_LIFETIME } from '../signed-step.ts';
import { checkSecondFactor, givenCode } from '../two-factor/check-code.ts';
import { accountsOf, claim } from './accounts.ts';
import { authorizationRequest, CALLBACK_PATH, identityFrom, type Checks, type Identity } from './provider.ts';
import { Refusal } from './refusal.ts';

const PATH = '/auth/oidc';
const COOKIE = 'ledgerdesk_oidc';

// The cookie holds the first while the browser is at the provider, and the second while a code or a choice is due.
const attempts = new SignedStep<Checks & { next: string }>('single sign-on attempt');
const identities = new SignedStep<Identity>('single sign-on identity');

/** A route of the back office. It only ever follows a `#`, so it cannot lead to another site. */
const startQuery = z.object({
  next: z
    .string()
    .regex(/^\/[!-~]{0,1000}$/)
    .catch('/'),
});

function keep({ services }: Context, reply: FastifyReply, signed: string): void {
  reply.setCookie(COOKIE, signed, { ...cookieOptions(services), path: PATH, maxAge: STEP_LIFETIME / SECOND });
}

function identityIn(context: Context, request: FastifyRequest): Identity {
  const identity = identities.read(context, request.cookies[COOKIE]);
  if (!identity) throw new Refusal('expired');
  return identity;
}

const signInPage = (sso: string, next: string) =>
  `/admin/#/login?${new URLSearchParams({ sso, next }).toString()}`;

/** A person is looking, so whatever goes wrong is told on the sign-in page. */
async function redirect(
  { services, requestId }: Context,
  reply: FastifyReply,
  next: string,
  destination: Promise<string>,
): Promise<FastifyReply> {
  const url = await destination.catch((error: unknown) => {
    const told = maskError(error, services.log, requestId);
    return signInPage(told instanceof Refusal ? told.reason : 'failed', next);
  });
  return reply.header('cache-control', 'no-store').redirect(url, 303);
}

async function leave(context: Context, reply: FastifyReply, next: string): Promise<string> {
  const { url, checks } = await authorizationRequest(context);
  keep(context, reply, attempts.write(context, { ...checks, next }));
  return url;
}

async function comeBack(
  context: Context,
  reply: FastifyReply,
  checks: Checks | null,
  next: string,
): Promise<string> {
  if (!checks) throw new Refusal('expired');
  reply.clearCookie(COOKIE, { path: PATH });
  const identity = await identityFrom(context, reply.request.url, checks);
  const [account, another] = await accountsOf(context, identity);
  if (another || account.user?.hasTwoFactor) {
    keep(context, reply, identities.write(context, identity));
    return signInPage(another ? 'organization' : 'code', next);
  }
  await startSession(context, reply, await claim(context, account, identity));
  return `/admin/#${next}`;
}

/** The link is on the public address, because the provider sends the browser there, and the cookie must be too. */
export function singleSignOnButton({
  settings,
}: Services): { label: string | null; url: string } | undefined {
  const { singleSignOn, publicUrl } = settings;
  return singleSignOn && { label: singleSignOn.label ?? null, url: `${publicUrl}${PATH}/start` };
}

export const singleSignOnRoutes: Route[] = [
  {
    method: 'GET',
    path: `${PATH}/start`,
    permission: 'public',
    isAnonymous: true,
    handle(context, request, reply) {
      const { next } = startQuery.parse(request.query);
      return redirect(context, reply, next, leave(context, reply, next));
    },
  },
  {
    method: 'GET',
    path: CALLBACK_PATH,
    permission: 'public',
    isAnonymous: true,
    handle(context, request, reply) {
      const attempt = attempts.read(context, request.cookies[COOKIE]);
      const next = attempt?.next ?? '/';
      return redirect(context, reply, next, comeBack(context, reply, attempt, next));
    },
  },
  {
    method: 'GET',
    path: `${PATH}/organizations`,
    permission: 'public',
    handle: async (context, request) =>
      (await accountsOf(context, identityIn(context, request))).map(({ organization }) => organization),
  },
  post(
    'oidc/finish',
    z.object({ organization: blankable(line(63)), code: givenCode }),
    async (context, body, reply) => {
      const identity = identityIn(context, reply.request);
      const [account, another] = (await accountsOf(context, identity)).filter(
        ({ organization }) => !body.organization || organization.slug === body.organization,
      );
      if (!account || another) throw invalidField('organization', 'Choose one of your organisations.');

      if (account.user) await checkSecondFactor(context, account.user, body.code, reply.request.ip);
      const signedIn = await startSession(context, reply, await claim(context, account, identity));
      reply.clearCookie(COOKIE, { path: PATH });
      return signedIn;
    },
  ),
];
