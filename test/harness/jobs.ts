import { expect, onTestFinished, vi } from 'vitest';
import { enqueue } from '../../platform/jobs/job.ts';
import { pruneWebhookLog } from '../../subgraphs/directory/webhooks/prune.ts';

/** Makes one of the product's tasks throw its payload's `error`, until `mend()`. The real worker runs it. */
export function breakTask() {
  const run = vi.spyOn(pruneWebhookLog, 'run');
  run.mockImplementation((_, { error }) => Promise.reject(new Error(error)));
  onTestFinished(() => run.mockRestore());

  async function fail({ system, owner }, error, maxAttempts = 1) {
    const count = async () => (await owner.run('{ failedJobs { totalCount } }')).failedJobs.totalCount;
    const before = await count();
    const payload = { error, text: 'private payload' };
    await system.transaction((tx) => enqueue(tx, { ...pruneWebhookLog, maxAttempts }, payload));
    await expect.poll(count).toBe(before + 1);
  }
  return { run, fail, mend: () => run.mockReset().mockResolvedValue() };
}
