export const rounded = (value, digits = 2) => Number(value.toFixed(digits));

/** Percentiles by nearest rank. */
export function summarize(samples, digits = 0) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => rounded(sorted[Math.ceil(share * sorted.length) - 1], digits);
  return { count: sorted.length, p50: at(0.5), p95: at(0.95), max: at(1) };
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Gives a whole number from 1 to `count` at each call, in the same order for the same seed. */
export function dice(seed) {
  return (count) => 1 + Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * count);
}
