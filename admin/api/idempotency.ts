/** An `idempotencyKey`. `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export const newKey = (): string => crypto.getRandomValues(new BigUint64Array(2)).join('-');
