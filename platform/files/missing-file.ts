import { OperatorError } from '../errors.ts';

/** The store works, and has nothing under this key. */
export class MissingFileError extends OperatorError {
  constructor(key: string, place: string) {
    super(`The stored file ${key} is missing from ${place}.`);
  }
}
