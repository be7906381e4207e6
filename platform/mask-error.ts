import { explainDatabaseError } from './database/explain-error.ts';
import { ApiError } from './errors.ts';
import type { Logger } from './log.ts';

/** What the caller may be told of an error. An unexpected one is logged under the id that they get. */
export function maskError(error: unknown, log: Logger, requestId: string): ApiError {
  const expected = error instanceof ApiError ? error : explainDatabaseError(error);
  if (expected) return expected;

  log.error({ err: error, requestId }, 'unexpected error');
  return new ApiError('INTERNAL_SERVER_ERROR', `Something went wrong. The log has it under ${requestId}.`, {
    requestId,
  });
}
