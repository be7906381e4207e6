import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { breakTask } from '../harness/jobs.ts';

const desk = useDesk();
const browser = useBrowser();

test('an owner retries one failed job and discards another', async () => {
  const organization = await desk.createOrganization();
  const { fail, mend, run } = breakTask();
  await fail(organization, 'connect ECONNREFUSED');
  await fail(organization, 'The request timed out');
  const page = await browser.openAs(organization.owner, '/failedJobs');
  const row = (text) => page.getByRole('row').filter({ hasText: text });

  await row('No connection').getByText('Given up').waitFor();
  await shoot(page, 'failed-jobs');
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  mend();
  await row('No connection').getByRole('button', { name: 'Retry' }).click();
  await row('No answer in time').getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();

  await page.getByText('No background work has failed.').waitFor();
  await expect.poll(() => run.mock.calls.map(([, { error }]) => error)).toEqual(['connect ECONNREFUSED']);
});
