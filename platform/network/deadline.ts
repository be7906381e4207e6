import { SECOND } from '../clock.ts';
import { within } from '../within.ts';

/** Stops waiting for `work`, which a socket's idle timeout cannot do for a server that keeps trickling. */
export async function withDeadline<Result>(
  work: Promise<Result>,
  milliseconds: number,
  who: string,
): Promise<Result> {
  const finished = await within(
    milliseconds,
    work.then((result) => ({ result })),
  );
  if (!finished) throw new Error(`${who} did not finish within ${milliseconds / SECOND} seconds.`);
  return finished.result;
}
