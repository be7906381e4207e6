import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { MINUTE, SECOND, fromNow } from '../../../../platform/clock.ts';
import { dateIn } from '../../../../platform/dates.ts';
import { sha256 } from '../../../../platform/secrets.ts';
import type { ProcessState } from '../../../../platform/services.ts';
import { callProvider, foreignId, formOf, jsonOf, parseAnswer, type Answer } from '../http.ts';
import { ProviderError, beforeSending } from '../provider-error.ts';
import { expand, hrefOf, resource, type Resource, type Variables } from './links.ts';
import type { SlimPay } from './settings.ts';

const NAME = 'SlimPay';
const HAL = 'application/hal+json; profile="https://api.slimpay.net/alps/v1"';
const [INTERNAL_ERROR, NOT_AUTHENTICATED] = ['100', '103'];
export const NOT_FOUND = 'notFound';

interface Session {
  token: string;
  expiresAt: Date;
  /** The entry point's links, read once for each token. */
  root?: Resource;
}

const sessions: ProcessState<LRUCache<string, Session>> = { open: () => new LRUCache({ max: 1000 }) };

function hostOf({ context, account }: SlimPay): string {
  const own = account.isTest ? 'https://api.preprod.slimpay.com' : 'https://api.slimpay.com';
  return context.services.settings.slimPayUrl ?? own;
}

/** A token does not outlive the credentials that it was given for. */
const sessionKeyOf = ({ account, config }: SlimPay) =>
  `${account.id}:${sha256(`${config.appName}:${config.appSecret}`)}`;

export async function signIn(connection: SlimPay): Promise<Session> {
  const { context, config } = connection;
  const cache = context.services.stateOf(sessions);
  cache.delete(sessionKeyOf(connection));

  const answer = await callProvider(NAME, `${hostOf(connection)}/oauth/token`, {
    method: 'POST',
    headers: {
      accept: 'application/json',
      authorization: `Basic ${Buffer.from(`${config.appName}:${config.appSecret}`).toString('base64')}`,
    },
    body: formOf({ grant_type: 'client_credentials', scope: 'api' }),
  });
  if (answer.status >= 400) throw new ProviderError('notSent', 'SlimPay refuses the app name or its secret.');

  const granted = parseAnswer(
    z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.number() }),
    answer,
  );
  const session = {
    token: granted.access_token,
    expiresAt: fromNow(context.clock, granted.expires_in * SECOND - MINUTE),
  };
  cache.set(sessionKeyOf(connection), session);
  return session;
}

async function sessionOf(connection: SlimPay): Promise<Session> {
  const { services, clock } = connection.context;
  const kept = services.stateOf(sessions).get(sessionKeyOf(connection));
  return kept && kept.expiresAt > clock.now() ? kept : beforeSending(signIn(connection));
}

const failure = z.object({ code: foreignId.optional(), message: z.string().optional() });

function errorIn(answer: Answer): ProviderError {
  const { status } = answer;
  const { code, message = `status ${status}.` } = failure.safeParse(jsonOf(answer)).data ?? {};

  if (status === 401 || code === NOT_AUTHENTICATED)
    return new ProviderError('notSent', `SlimPay does not admit this app: ${message}`);
  if (status < 400 || status === 408 || code === INTERNAL_ERROR)
    return new ProviderError('unknown', `SlimPay failed: ${message}`);
  return new ProviderError('refused', `SlimPay refused it: ${message}`, {
    code: status === 404 ? NOT_FOUND : code,
  });
}

export interface Call {
  variables?: Variables;
  /** Makes it a POST. Null sends no body. */
  post?: object | null;
}

async function request(connection: SlimPay, href: string, { variables = {}, post }: Call): Promise<Answer> {
  const host = hostOf(connection);
  const url = URL.parse(expand(href, variables), host);
  if (url?.origin !== new URL(host).origin)
    throw new ProviderError('notSent', 'SlimPay gave a link to another server, which was not followed.');

  const sendWith = ({ token }: Session) =>
    callProvider(NAME, url, {
      method: post === undefined ? 'GET' : 'POST',
      headers: {
        accept: HAL,
        authorization: `Bearer ${token}`,
        ...(post !== undefined && { 'content-type': 'application/json' }),
      },
      body: post ? JSON.stringify(post) : undefined,
    });

  let answer = await sendWith(await sessionOf(connection));
  // Nothing was done for a caller that was not admitted, so even a debit can be sent again.
  if (answer.status === 401) answer = await sendWith(await beforeSending(signIn(connection)));
  if (answer.status >= 300) throw errorIn(answer);
  return answer;
}

/** Follows a link of a resource. */
export async function follow<Schema extends z.ZodType>(
  connection: SlimPay,
  from: Resource,
  relation: string,
  schema: Schema,
  details: Call = {},
): Promise<z.output<Schema>> {
  const href = hrefOf(from, relation);
  if (!href) throw new ProviderError('refused', `SlimPay does not offer ${relation} for this.`);
  return parseAnswer(schema, await request(connection, href, details));
}

async function readRoot(connection: SlimPay): Promise<Resource> {
  return parseAnswer(resource, await request(connection, '/', {}));
}

/** Follows a link of the entry point. */
export async function call<Schema extends z.ZodType>(
  connection: SlimPay,
  relation: string,
  schema: Schema,
  details: Call,
): Promise<z.output<Schema>> {
  const session = await sessionOf(connection);
  const root = session.root ?? (await beforeSending<Resource>(readRoot(connection)));

  if (!hrefOf(root, relation))
    throw new ProviderError('notSent', `SlimPay does not offer ${relation} to this app.`);
  session.root = root;
  return follow(connection, root, relation, schema, details);
}

/** For a link that only has to be posted to, whatever the answer's body is. */
export const anything = z.unknown();

/** SlimPay writes a day as its midnight in Paris, often in UTC, where that is the day before. */
export const parisDay = z
  .string()
  .transform((instant) => new Date(instant.replace(/([+-]\d\d)(\d\d)$/, '$1:$2')))
  .pipe(z.date())
  .transform((instant) => dateIn('Europe/Paris', instant))
  .optional()
  .catch(undefined);
