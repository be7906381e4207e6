import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { GraphQLError, parse, type ExecutionArgs, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { CloseCode, type Context } from 'graphql-ws';
import { makeHandler, type Extra } from 'graphql-ws/use/@fastify/websocket';
import type { WebSocket } from 'ws';
import type { Caller } from '../platform/access/caller.ts';
import { isEndOfAccess } from '../platform/access/end-access.ts';
import { MINUTE } from '../platform/clock.ts';
import { limitExceeded } from '../platform/errors.ts';
import { FeedInterruptedError } from '../platform/events/feed.ts';
import { maskError } from '../platform/mask-error.ts';
import type { Services } from '../platform/services.ts';
import { isStream, OverflowError } from '../platform/streams.ts';
import type { Results } from './apollo.ts';
import type { Doorkeeper } from './callers.ts';
import { asFormatted } from './format-error.ts';
import type { RunOperation } from './socket-operations.ts';

const MAX_OPERATIONS_PER_SOCKET = 100;
/** Clients reconnect by themselves after this code. */
const TRY_AGAIN_LATER = 1013;
const MAX_REASON_LENGTH = 120;
const ACCESS_ENDED = 'Access has ended or changed.';
/** graphql-ws wants a document to execute. The real one has been run by then. */
const ALREADY_RUN = parse('{ __typename }');

type Connection = Context<Record<string, unknown> | undefined, Extra>;

interface Parts {
  services: Services;
  doorkeeper: Doorkeeper;
  schema: GraphQLSchema;
  runOperation: RunOperation;
}

/** A close frame holds 123 bytes of reason. */
function close(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason.replace(/[^ -~]/g, '?').slice(0, MAX_REASON_LENGTH));
}

/** Serves graphql-ws. A socket lives no longer than the credential that opened it. */
export function socketHandler({
  services,
  doorkeeper,
  schema,
  runOperation,
}: Parts): (socket: WebSocket, request: FastifyRequest) => void {
  const { clock, events, log } = services;
  const callers = new WeakMap<WebSocket, Caller>();

  /** Expiry is no event, so it is looked at before each operation and result, and now and then in between. */
  function closeIfExpired(socket: WebSocket): void {
    const expiresAt = callers.get(socket)?.credential?.expiresAt;
    if (expiresAt && expiresAt <= clock.now()) close(socket, CloseCode.Forbidden, ACCESS_ENDED);
  }

  async function admit({ extra: { socket, request }, connectionParams }: Connection): Promise<void> {
    const authorization = connectionParams?.authorization ?? connectionParams?.Authorization;
    // Watching starts first, so that access that ends while it is being looked up is not missed.
    const identified = Promise.resolve().then(() =>
      doorkeeper.identify(request, typeof authorization === 'string' ? authorization : undefined),
    );
    const endIf = (hasEnded: (caller: Caller) => boolean) =>
      void identified.then(
        (caller) => hasEnded(caller) && close(socket, CloseCode.Forbidden, ACCESS_ENDED),
        () => undefined,
      );

    const stopWatching = events.watch({
      onEvent(event) {
        if (isEndOfAccess(event))
          endIf(({ userId, credential }) => event.id === userId || event.id === credential?.id);
      },
      onInterrupted: () => breakOff(socket, new FeedInterruptedError()),
    });
    const expiry = setInterval(() => closeIfExpired(socket), MINUTE);
    socket.once('close', () => {
      stopWatching();
      clearInterval(expiry);
    });

    if (!events.isLive) throw new FeedInterruptedError();
    callers.set(socket, await identified);
  }

  function breakOff(socket: WebSocket, cause: unknown): void {
    if (cause instanceof OverflowError)
      return close(
        socket,
        TRY_AGAIN_LATER,
        'The pending results limit is exceeded: the subscriber is too slow.',
      );
    if (cause instanceof FeedInterruptedError)
      return close(socket, TRY_AGAIN_LATER, 'Events were interrupted. Reconnect and refetch.');

    const { message, extensions } = maskError(cause, log, randomUUID());
    const isRefusal = extensions.code === 'UNAUTHENTICATED' || extensions.code === 'FORBIDDEN';
    close(socket, isRefusal ? CloseCode.Forbidden : TRY_AGAIN_LATER, message);
  }

  async function start(
    { extra: { socket, request }, subscriptions }: Connection,
    payload: Parameters<RunOperation>[0],
  ): Promise<Results> {
    const requestId = randomUUID();
    try {
      closeIfExpired(socket);
      const caller = callers.get(socket);
      if (!caller || socket.readyState !== socket.OPEN) return { errors: [] };
      if (Object.keys(subscriptions).length > MAX_OPERATIONS_PER_SOCKET) {
        throw limitExceeded(
          'operations per socket',
          `A socket may run ${MAX_OPERATIONS_PER_SOCKET} operations at once.`,
        );
      }
      await doorkeeper.count(request, caller);
      return await runOperation(payload, { caller, requestId }, (cause) => breakOff(socket, cause));
    } catch (error) {
      return { errors: [asFormatted(maskError(error, log, requestId))] };
    }
  }

  const handler = makeHandler({
    onConnect: (connection) =>
      admit(connection).catch((error: unknown) => breakOff(connection.extra.socket, error)),

    async onSubscribe(connection, _, payload): Promise<ExecutionArgs | GraphQLError[]> {
      const results = await start(connection, payload);
      if (isStream(results) || results.data !== undefined)
        return { schema, document: ALREADY_RUN, rootValue: results };

      const errors = results.errors?.length
        ? results.errors
        : [{ message: 'The socket is closing.', extensions: { code: 'FORBIDDEN' } }];
      return errors.map((error) => Object.assign(new GraphQLError(error.message), { toJSON: () => error }));
    },
    execute: ({ rootValue }) => rootValue as ExecutionResult,
    onNext({ extra: { socket } }, _id, _payload, _args, result) {
      closeIfExpired(socket);
      return result;
    },
  });

  return (socket, request) => {
    void handler.call(request.server, socket, request);
    // A bad frame is the client's fault and closes the socket by itself. graphql-ws would print a stack trace.
    socket
      .removeAllListeners('error')
      .on('error', ({ message }) => log.info({ requestId: request.id, reason: message }, 'socket closed'));
  };
}
