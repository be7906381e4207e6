import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Permission, Requirement } from './access/permissions.ts';
import type { Context, Transaction } from './context.ts';
import type { ApiError } from './errors.ts';
import type { DomainEvent, Listener } from './events/publish.ts';
import type { WebhookEvent } from './events/webhook-event.ts';
import type { Job } from './jobs/job.ts';
import type { Transport } from './mail/transport.ts';
import type { PersonalData } from './personal-data.ts';

/** An HTTP route. The gateway identifies the caller and checks the permission before it reads the body. */
export interface Route {
  method: 'GET' | 'POST';
  path: string;
  permission: Requirement;
  /** Hands the body over as a `Buffer`, whatever its type. Without this, it must be JSON. */
  rawBody?: { limitName: string; maxBytes: number };
  /**
   * For a provider's webhook, whose handler checks a signature. The caller is anonymous, and only requests
   * that are refused count against the anonymous rate limit.
   */
  isSigned?: boolean;
  /** Ignores cookies and keys, so that staff see just what every visitor does. */
  isAnonymous?: boolean;
  /** Lets pages of any origin call it. It implies `isAnonymous`. */
  isOpen?: boolean;
  /** For a file that other sites show. A request that names its origin and has no key is a visitor's, not refused. */
  isEmbeddable?: boolean;
  /** Runs before the body is read, and throws to refuse it. */
  admit?(context: Context, request: FastifyRequest): Promise<unknown>;
  /** Writes the body of a failure, for a route that people open in a browser. The status is set already. */
  showError?: (error: ApiError, request: FastifyRequest, reply: FastifyReply) => string;
  /** What it returns is sent, as JSON unless it is a stream. */
  handle(context: Context, request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
}

/** All that a subgraph shows to the rest of the product. */
export interface Subgraph {
  name: string;
  schema: GraphQLSchema;
  routes?: Route[];
  jobs?: Job<never>[];
  listeners?: Listener[];
  /** Its changes that outside programs can hear of. */
  webhookEvents?: WebhookEvent[];
  /** Queues an event for the endpoints that want it. The directory answers this. */
  queueWebhook?: (tx: Transaction, type: WebhookEvent, event: DomainEvent, row: object) => Promise<void>;
  personalData?: PersonalData;
  /** Runs for each organisation when a worker starts, to queue what a changed setting or an upgrade calls for. */
  onStart?: (context: Context) => Promise<void>;
  /** Adds the rows that let a new organisation work at once. It runs in the transaction that creates it. */
  addDefaults?: (tx: Transaction) => Promise<void>;
  /** What a user may do now: nothing, if they are deactivated. The directory answers this. */
  permissionsOf?: (context: Context, userId: string) => Promise<readonly Permission[]>;
  /** A mailbox's own way of sending, if it has one. Support answers this. */
  transportOf?: (context: Context, mailboxId: string) => Promise<Transport | undefined>;
  /** Adds fictional records. Subgraphs take turns, the directory first. */
  addSampleData?: (tx: Transaction) => Promise<void>;
}
