export const HTTP_STATUS = {
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_MANY_REQUESTS: 429,
  INTERNAL_SERVER_ERROR: 500,
} as const;

export type ErrorCode = keyof typeof HTTP_STATUS;

export interface FieldProblem {
  /** Dotted, and relative to the `input` argument where there is one: `address.city`. */
  path: string;
  message: string;
}

interface ErrorDetails {
  fields?: FieldProblem[];
  /** The name that `docs/limits.md` gives the limit that was exceeded. */
  limit?: string;
  retryAfterSeconds?: number;
  requestId?: string;
}

/** An error meant for the caller. Every other error is logged and masked. */
export class ApiError extends Error {
  readonly extensions: ErrorDetails & { code: ErrorCode };

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.extensions = { code, ...(code === 'BAD_REQUEST' && { fields: [] }), ...details };
  }
}

/** A problem that the operator can mend. Commands print its message as one line, with no stack. */
export class OperatorError extends Error {}

export function invalidFields(fields: FieldProblem[]): ApiError {
  const summary = fields.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join(' ');
  return new ApiError('BAD_REQUEST', summary, { fields });
}

export function invalidField(path: string, message: string): ApiError {
  return invalidFields([{ path, message }]);
}

export function limitExceeded(limit: string, message: string): ApiError {
  return new ApiError('BAD_REQUEST', message, { limit });
}

export function unauthenticated(message = 'Sign in, or send an API key.'): ApiError {
  return new ApiError('UNAUTHENTICATED', message);
}

export function forbidden(message: string): ApiError {
  return new ApiError('FORBIDDEN', message);
}

export function notFound(message: string, path?: string): ApiError {
  return new ApiError('NOT_FOUND', message, path ? { fields: [{ path, message }] } : {});
}

export function conflict(message: string, path?: string): ApiError {
  return new ApiError('CONFLICT', message, path ? { fields: [{ path, message }] } : {});
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
