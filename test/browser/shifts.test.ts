import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

test("the week shows shifts in the viewer's time zone with the gaps between them, and is edited in place", async () => {
  const { owner, addUser } = await desk.createOrganization({ timeZone: 'UTC' });
  const agent = await addUser('AGENT');
  const input = { timeZone: 'UTC', shifts: [{ dayOfWeek: 1, startTime: '05:00', endTime: '08:00' }] };
  await owner.run('mutation ($input: SetMyScheduleInput!) { setMySchedule(input: $input) { id } }', {
    input,
  });
  const page = await browser.openAs(agent, '/shifts', { timezoneId: 'Asia/Kolkata' });
  const monday = (name) => page.getByRole('row').filter({ hasText: name }).getByRole('cell').first();
  await monday('Test Owner').getByText('10:30–13:30').waitFor();
  expect(await monday('Test Owner').getByRole('button').isDisabled()).toBe(true);

  await page.getByTitle('Weekly shifts of Test agent').click();
  await page.getByRole('textbox', { name: 'Until' }).first().fill('25:00');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('dialog').getByText('Give a time from 00:00 to 24:00').waitFor();
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/shifts-dialog.png` });
  await page.getByRole('textbox', { name: 'Until' }).first().fill('12:00');
  await page.getByRole('button', { name: 'Save' }).click();
  await monday('Cover').getByText('Gap 13:30–14:30').waitFor();
  expect(await seriousAccessibilityProblems(page)).toEqual([]);

  await monday('Test agent').getByText('14:30–17:30').click();
  await page.getByLabel('Reason').fill('Leave');
  await page.getByRole('button', { name: 'Save' }).click();
  await monday('Test agent').getByText('Day off: Leave').waitFor();
  await monday('Cover').getByText('Gap 13:30–24:00').waitFor();
});
