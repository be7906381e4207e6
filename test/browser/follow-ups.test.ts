import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

test('an agent sets a reminder and sends a reply later, then snoozes, edits and sends from beside the ticket', async () => {
  const { agent, openTicket, read } = await createHelpdesk(desk);
  const ticket = await openTicket();
  const page = await browser.openAs(agent, `/tickets/${ticket.id}/show`);
  const [dialog, region] = [
    page.getByRole('dialog'),
    (name) => page.getByRole('region', { name, exact: true }),
  ];
  const press = async (within, ...names) => {
    for (const name of names) await within.getByRole('button', { name, exact: true }).click();
  };

  await press(page, 'Remind me');
  await dialog.getByRole('textbox', { name: 'Note' }).fill('<b>Call</b> the shop');
  await press(dialog, 'In an hour', 'Set reminder');
  await region('Reminders').getByText('<b>Call</b> the shop').waitFor();
  await press(region('Reminders'), 'Snooze');
  await press(dialog, 'In a week', 'Snooze');
  await region('Reminders').getByText('Snoozed').waitFor();

  await page.locator('.tiptap').fill('Does it print?');
  await press(page, 'Send later');
  await press(dialog, 'Tomorrow morning');
  // In the dialog, the composer's shortcut must not send the draft.
  await page.keyboard.press('Control+Enter');
  await press(dialog, 'Schedule');
  await region('Scheduled messages').getByText('Unless the customer writes first').waitFor();
  await dialog.waitFor({ state: 'hidden' });
  expect((await page.locator('.tiptap').innerText()).trim()).toBe('');
  await press(region('Scheduled messages'), 'Edit');
  await dialog.locator('.tiptap').fill('Does it print again?');
  await press(dialog, 'Save');
  await dialog.waitFor({ state: 'hidden' });

  await page.goto('/admin/#/');
  await region('My day').getByRole('link', { name: 'Reminders' }).waitFor();
  expect(await region('My day').getByText('1', { exact: true }).count()).toBe(2);
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
  await region('My day').getByRole('link', { name: 'Scheduled messages' }).click();
  await page.getByText('Does it print again?').waitFor();
  await press(page, 'Send now');

  await expect
    .poll(async () => (await read(ticket, 'messages { nodes { content { text } } }')).messages.nodes)
    .toEqual([{ content: { text: 'Does it print again?' } }]);
});
