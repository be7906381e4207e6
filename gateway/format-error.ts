import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ApiError, HTTP_STATUS, limitExceeded } from '../platform/errors.ts';
import type { Logger } from '../platform/log.ts';
import { maskError } from '../platform/mask-error.ts';
import { MAX_TOKENS } from './limits.ts';

/** Apollo's names for a request that is wrong in itself. */
const REQUEST_ERROR_CODES = [
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'BAD_USER_INPUT',
  'OPERATION_RESOLUTION_FAILURE',
  'PERSISTED_QUERY_NOT_SUPPORTED',
];

export const NO_OPERATION = 'Name one operation of this document in operationName.';

/** Words an error in the operation's text or variables. */
export function asRequestError({ message, locations }: GraphQLFormattedError): GraphQLFormattedError {
  const error = message.includes(`${MAX_TOKENS} tokens`)
    ? limitExceeded('tokens', `This operation exceeds the tokens limit of ${MAX_TOKENS}.`)
    : new ApiError('BAD_REQUEST', message);
  return { ...asFormatted(error), locations };
}

export function asFormatted({ message, extensions }: ApiError): GraphQLFormattedError {
  return { message, extensions: { ...extensions } };
}

/** Gives every error that leaves the gateway, by either transport, one of the API's codes. */
export function formatError(
  error: GraphQLError | GraphQLFormattedError,
  log: Logger,
  requestId: string,
): GraphQLFormattedError {
  const { message, locations, path } = error;
  const { code, fields, limit, retryAfterSeconds, requestId: loggedAs } = error.extensions ?? {};
  if (REQUEST_ERROR_CODES.includes(String(code))) return asRequestError(error);

  const isMasked = code === 'INTERNAL_SERVER_ERROR' ? loggedAs !== undefined : String(code) in HTTP_STATUS;
  if (!isMasked) {
    const cause = error instanceof GraphQLError ? unwrapResolverError(error) : error;
    return { ...asFormatted(maskError(cause, log, requestId)), path };
  }
  const details = {
    code,
    fields: fields ?? (code === 'BAD_REQUEST' ? [] : undefined),
    limit,
    retryAfterSeconds,
    requestId: loggedAs,
  };
  return { message, locations, path, extensions: details };
}
