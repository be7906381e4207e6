import { SECOND } from '../clock.ts';

/** Stops waiting for `work`, which a socket's idle timeout cannot do for a server that keeps trickling. */
export async function withDeadline<Result>(
  work: Promise<Result>,
  milliseconds: number,
  who: string,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const message = `${who} did not finish within ${milliseconds / SECOND} seconds.`;
    timer = setTimeout(() => reject(new Error(message)), milliseconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
