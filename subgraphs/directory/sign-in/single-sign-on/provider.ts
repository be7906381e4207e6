import * as oidc from 'openid-client';
import type { Context } from '../../../../platform/context.ts';
import { messageOf } from '../../../../platform/errors.ts';
import { email, line } from '../../../../platform/input/fields.ts';
import type { ProcessState, Services } from '../../../../platform/services.ts';
import type { SingleSignOnSettings } from '../../../../platform/settings/single-sign-on.ts';
import { Refusal } from './refusal.ts';

export const CALLBACK_PATH = '/auth/oidc/callback';
const TIMEOUT_SECONDS = 10;

/** Who the provider says has signed in. */
export interface Identity {
  issuer: string;
  subject: string;
  /** Only an address that is known to be theirs. */
  email: string | undefined;
  name: string | undefined;
}

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

const discovered: ProcessState<{ configuration?: oidc.Configuration }> = { open: () => ({}) };

function settingsOf({ settings }: Services): SingleSignOnSettings {
  if (!settings.singleSignOn) throw new Refusal('notSetUp');
  return settings.singleSignOn;
}

/** The library's errors hold the provider's whole answer, tokens included, so only their words are logged. */
function refuse({ services, requestId }: Context, reason: Refusal['reason'], error: unknown): never {
  const causes = [error, error instanceof Error && error.cause].filter((cause) => cause instanceof Error);
  const isNamed = error instanceof oidc.ResponseBodyError || error instanceof oidc.AuthorizationResponseError;
  const problem = [...causes.map(messageOf), ...(isNamed ? [error.error] : [])].join(': ');
  services.log.warn({ requestId, problem }, 'single sign-on failed');
  throw new Refusal(reason);
}

/** Providers disagree on how Basic credentials are encoded, so the form is used wherever it is offered. */
function clientAuthentication(secret: string): oidc.ClientAuth {
  return (server, ...request) => {
    const takesForm = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    return (takesForm ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(secret)(server, ...request);
  };
}

/** Asked on first use, and again until it has answered, so that a provider that is down stops no start. */
async function configurationOf(context: Context): Promise<oidc.Configuration> {
  const { issuer, clientId, clientSecret } = settingsOf(context.services);
  const server = new URL(issuer);
  const known = context.services.stateOf(discovered);
  known.configuration ??= await oidc
    .discovery(server, clientId, undefined, clientAuthentication(clientSecret), {
      timeout: TIMEOUT_SECONDS,
      // The settings take http for a loopback issuer only.
      execute: server.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
    })
    .catch((error: unknown) => refuse(context, 'unreachable', error));
  return known.configuration;
}

export async function authorizationRequest(context: Context): Promise<{ url: string; checks: Checks }> {
  const checks = {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    verifier: oidc.randomPKCECodeVerifier(),
  };
  const { href } = oidc.buildAuthorizationUrl(await configurationOf(context), {
    redirect_uri: context.services.settings.publicUrl + CALLBACK_PATH,
    scope: 'openid email profile',
    state: checks.state,
    nonce: checks.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(checks.verifier),
    code_challenge_method: 'S256',
  });
  return { url: href, checks };
}

async function claimsOf(
  configuration: oidc.Configuration,
  answer: URL,
  checks: Checks,
): Promise<oidc.UserInfoResponse> {
  const tokens = await oidc.authorizationCodeGrant(configuration, answer, {
    expectedState: checks.state,
    expectedNonce: checks.nonce,
    pkceCodeVerifier: checks.verifier,
  });
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider sent no ID token.');
  const isComplete = claims.email !== undefined && claims.email_verified !== undefined;
  if (isComplete || !configuration.serverMetadata().userinfo_endpoint) return claims;

  // An address and the word on it come from one source, or one address could vouch for another.
  const info = await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub);
  return info.email === undefined ? claims : info;
}

/** Redeems the code in the address that the provider sent the browser back to. */
export async function identityFrom(context: Context, requestUrl: string, checks: Checks): Promise<Identity> {
  const configuration = await configurationOf(context);
  const answer = new URL(CALLBACK_PATH, context.services.settings.publicUrl);
  answer.search = new URL(requestUrl, answer).search;
  const claims = await claimsOf(configuration, answer, checks).catch((error: unknown) => {
    const isDenied = error instanceof oidc.AuthorizationResponseError && error.error === 'access_denied';
    return refuse(context, isDenied ? 'denied' : 'failed', error);
  });

  // Some providers send the flag as text.
  const isVerified = String(claims.email_verified ?? settingsOf(context.services).trustsEmail) === 'true';
  return {
    issuer: configuration.serverMetadata().issuer,
    subject: claims.sub,
    email: isVerified ? email.safeParse(claims.email).data : undefined,
    name: line(200).safeParse(claims.name).data,
  };
}
