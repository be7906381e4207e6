import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { z } from 'zod';
import { SECOND } from '../clock.ts';
import { OperatorError } from '../errors.ts';
import { clusterVariables, subgraphUrlsOf } from './cluster.ts';
import { defaultDataDir, readOrCreateSecretKey } from './data-dir.ts';
import { monitoringVariables, tracingOf, type TracingSettings } from './monitoring.ts';
import { modelOf, providerVariables, smsOf, type ModelSettings, type SmsSettings } from './providers.ts';
import { singleSignOnOf, singleSignOnVariables, type SingleSignOnSettings } from './single-sign-on.ts';
import { s3Of, storageVariables, type S3Settings } from './storage.ts';

type Environment = Record<string, string | undefined>;

const url = (protocols: string[], expected: string) =>
  z
    .string()
    .refine(
      (value) =>
        URL.canParse(value) && protocols.includes(new URL(value).protocol) && new URL(value).host !== '',
      expected,
    );

const origin = (expected: string) =>
  url(['http:', 'https:'], expected)
    .transform((value) => new URL(value))
    .refine((parsed) => parsed.href === `${parsed.origin}/`, expected)
    .transform((parsed) => parsed.origin);

const commaSeparated = <Item extends z.ZodType<string, string>>(item: Item) =>
  z
    .string()
    .transform((value) => value.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(item))
    .default([]);

const addressRanges = commaSeparated(
  z.union(
    [z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()],
    'must list IP addresses or ranges, separated by commas',
  ),
);

const PORT_RANGE = 'must be a whole number from 0 to 65535';

const variables = z.object({
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_RANGE)
    .transform(Number)
    .pipe(z.number().max(65535, PORT_RANGE))
    .default(4000),
  HOST: z
    .string()
    .refine((value) => isIP(value) || /^[\w.-]+$/.test(value), 'must be an IP address or a host name')
    .default('127.0.0.1'),
  PUBLIC_URL: origin('must be an address with no path, like https://desk.example.com').optional(),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://user:password@host:5432/database')
    .optional(),
  POSTGRES_BIN: z.string().optional(),
  SECRET_KEY: z.string().min(32, 'must have at least 32 characters').optional(),
  SMTP_URL: url(['smtp:', 'smtps:'], 'must look like smtp://user:password@host:587').optional(),
  MAIL_FROM: z.email({ pattern: z.regexes.html5Email, error: 'must be a bare mail address' }).optional(),
  ...clusterVariables,
  ...monitoringVariables,
  ...storageVariables,
  ...providerVariables,
  ...singleSignOnVariables,
  CORS_ORIGINS: commaSeparated(origin('must list origins like https://app.example.com, separated by commas')),
  TRUSTED_PROXIES: addressRanges,
  ALLOWED_PRIVATE_ADDRESSES: addressRanges,
  RATE_LIMITS: z.enum(['on', 'off'], 'must be "on" or "off"').default('on'),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
});

export const SETTING_NAMES = Object.keys(variables.shape);

export interface Settings {
  port: number;
  host: string;
  /** The origin that links point to. */
  publicUrl: string;
  dataDir: string;
  /** Without it, the embedded PostgreSQL is used. */
  databaseUrl: string | undefined;
  /** An installed PostgreSQL for the embedded server to run, in place of the one from npm. */
  postgresBin: string | undefined;
  /** Without it, files are kept in `dataDir`. */
  s3: S3Settings | undefined;
  secretKey: string;
  /** By name, where a gateway finds the subgraphs that it does not run itself. */
  subgraphUrls: Record<string, string[]>;
  subgraphTimeoutMs: number;
  /** Without it, events come straight from PostgreSQL, and each process counts rate limits alone. */
  redisUrl: string | undefined;
  /** How long a stopping process goes on serving while it says that it is not ready. */
  stopDelayMs: number;
  /** How long it then waits for what is in flight. */
  stopTimeoutMs: number;
  metricsToken: string | undefined;
  tracing: TracingSettings | undefined;
  smtpUrl: string | undefined;
  mailFrom: string;
  /** Replaces Mailgun's own hosts, for every mailbox. */
  mailgunUrl: string | undefined;
  /** These replace a payment provider's own hosts, for every account with it. */
  twikeyUrl: string | undefined;
  slimPayUrl: string | undefined;
  digiWalletUrl: string | undefined;
  languageModel: ModelSettings | undefined;
  /** How long a streamed answer may send nothing. */
  languageModelSilenceMs: number;
  embeddings: ModelSettings | undefined;
  hasBuiltInEmbeddings: boolean;
  sms: SmsSettings | undefined;
  singleSignOn: SingleSignOnSettings | undefined;
  corsOrigins: string[];
  trustedProxies: string[];
  /** The private addresses and ranges that a tenant's hosts may resolve to. */
  allowedPrivateAddresses: string[];
  hasRateLimits: boolean;
  logLevel: string;
}

/** The process's environment, laid over the `.env` file of the working directory. */
export function readEnvironment(): Environment {
  const file = existsSync('.env') ? parseEnv(readFileSync('.env', 'utf8').replace(/^\uFEFF/, '')) : {};
  return { ...file, ...process.env };
}

/** Validates the settings and prepares `DATA_DIR`. An error names the setting but never repeats its value. */
export function loadSettings(environment: Environment): Settings {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  if (error) {
    const problems = error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
    throw new OperatorError(`${[...new Set(problems)].join('; ')}.`);
  }

  const dataDir = data.DATA_DIR ? path.resolve(data.DATA_DIR) : defaultDataDir(process.cwd());
  const publicUrl = data.PUBLIC_URL ?? `http://${browsableHost(data.HOST)}:${data.PORT}`;
  return {
    port: data.PORT,
    host: data.HOST,
    publicUrl,
    dataDir,
    databaseUrl: data.DATABASE_URL,
    postgresBin: data.POSTGRES_BIN,
    s3: s3Of(data),
    secretKey: data.SECRET_KEY ?? readOrCreateSecretKey(dataDir),
    subgraphUrls: subgraphUrlsOf(environment),
    subgraphTimeoutMs: data.SUBGRAPH_TIMEOUT_SECONDS * SECOND,
    redisUrl: data.REDIS_URL,
    stopDelayMs: data.STOP_DELAY_SECONDS * SECOND,
    stopTimeoutMs: data.STOP_TIMEOUT_SECONDS * SECOND,
    metricsToken: data.METRICS_TOKEN,
    tracing: tracingOf(data),
    smtpUrl: data.SMTP_URL,
    mailFrom: data.MAIL_FROM ?? `ledgerdesk@${mailDomainOf(publicUrl)}`,
    mailgunUrl: data.MAILGUN_URL,
    twikeyUrl: data.TWIKEY_URL,
    slimPayUrl: data.SLIMPAY_URL,
    digiWalletUrl: data.DIGIWALLET_URL,
    languageModel: modelOf(data, 'LLM'),
    languageModelSilenceMs: (data.LLM_SILENCE_SECONDS ?? 15) * SECOND,
    embeddings: modelOf(data, 'EMBEDDINGS'),
    hasBuiltInEmbeddings: data.BUILT_IN_EMBEDDINGS === 'on',
    sms: smsOf(data),
    singleSignOn: singleSignOnOf(data),
    corsOrigins: data.CORS_ORIGINS,
    trustedProxies: data.TRUSTED_PROXIES,
    allowedPrivateAddresses: data.ALLOWED_PRIVATE_ADDRESSES,
    hasRateLimits: data.RATE_LIMITS === 'on',
    logLevel: data.LOG_LEVEL,
  };
}

function browsableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return 'localhost';
  return isIP(host) === 6 ? `[${host}]` : host;
}

function mailDomainOf(publicUrl: string): string {
  const { hostname } = new URL(publicUrl);
  return isIP(hostname) || hostname.startsWith('[') ? 'localhost' : hostname;
}
