import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, hasCode, HTTP_STATUS, limitExceeded } from '../platform/errors.ts';
import type { Logger } from '../platform/log.ts';
import { maskError } from '../platform/mask-error.ts';
import type { Route } from '../platform/subgraph.ts';
import { asFormatted } from './format-error.ts';

function explainRefusal(error: FastifyError, { routeOptions }: FastifyRequest): ApiError {
  if (hasCode(error, 'FST_ERR_CTP_INVALID_MEDIA_TYPE')) {
    return new ApiError('BAD_REQUEST', 'Send the body as application/json.');
  }
  if (!hasCode(error, 'FST_ERR_CTP_BODY_TOO_LARGE')) return new ApiError('BAD_REQUEST', error.message);

  const { limitName = 'body size' } = routeOptions.config as { limitName?: string };
  return limitExceeded(
    limitName,
    `This request exceeds the ${limitName} limit of ${routeOptions.bodyLimit / 1024 ** 2} MB.`,
  );
}

/** Unless it has a page for errors, a route fails in the shape that GraphQL does: `{ errors: [{ message, extensions }] }`. */
export function sendError(
  error: FastifyError | ApiError,
  request: FastifyRequest,
  reply: FastifyReply,
  log: Logger,
): FastifyReply {
  const isRefusal = !(error instanceof ApiError) && error.statusCode !== undefined && error.statusCode < 500;
  const told = isRefusal ? explainRefusal(error, request) : maskError(error, log, request.id);
  const { code, retryAfterSeconds } = told.extensions;

  if (retryAfterSeconds) reply.header('retry-after', retryAfterSeconds);
  reply.code((isRefusal && error.statusCode) || HTTP_STATUS[code]);
  const { showError } = (request.routeOptions.config as Pick<Route, 'showError'> | undefined) ?? {};
  return reply.send(showError?.(told, request, reply) ?? { errors: [asFormatted(told)] });
}
