import { ApiError, conflict } from '../../../platform/errors.ts';
import { storableText } from '../../../platform/storable-text.ts';

/**
 * `refused`: the provider understood, and did nothing. `notSent`: it cannot be used just now, and did nothing.
 * `unknown`: it may or may not have acted.
 */
export type Outcome = 'refused' | 'notSent' | 'unknown';

export class ProviderError extends Error {
  constructor(
    readonly outcome: Outcome,
    message: string,
    readonly details: { code?: string; retryAfterSeconds?: number } = {},
  ) {
    super(storable(message));
  }
}

/** A provider's words, fit for a column. */
export const storable = (words: string): string => storableText(words, 500);

/** For a step before the call that moves money, such as signing in: whatever goes wrong in it, nothing was sent. */
export async function beforeSending<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof ProviderError ? new ProviderError('notSent', error.message, error.details) : error;
  }
}

/** For a call that a person waits for: its failure becomes their error. */
export async function reportingFailure<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    const { retryAfterSeconds } = error.details;
    if (retryAfterSeconds) throw new ApiError('TOO_MANY_REQUESTS', error.message, { retryAfterSeconds });
    throw conflict(
      error.outcome === 'unknown' ? `${error.message} It may have acted all the same.` : error.message,
    );
  }
}
