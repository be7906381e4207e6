import { expect, test } from 'vitest';
import { useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { composeMail, createHelpdesk, postMail } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

test("a stranger's mail becomes a ticket for the suggested customer, and their reply after closing reopens it", async () => {
  const help = await createHelpdesk(desk);
  const from = 'new@bakery.example';
  await postMail(help.owner, await composeMail({ from, messageId: '<1@bakery.example>' }));
  const page = await browser.openAs(help.agent, '/incomingMails');
  await page.getByRole('cell', { name: 'Unknown sender' }).click();
  await page.getByText('<1@bakery.example>').waitFor();
  await page.getByRole('button', { name: 'Open a ticket' }).click();
  await expect.poll(() => page.getByRole('combobox', { name: 'Customer' }).inputValue()).toBe('Bakery');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.getByRole('button', { name: 'Close ticket' }).click();
  await page.getByRole('button', { name: 'Reopen' }).waitFor();

  await postMail(
    help.owner,
    await composeMail({ from, inReplyTo: '<1@bakery.example>', text: 'Still cold.' }),
  );
  await page.getByRole('button', { name: 'Add it and reopen' }).click();
  await page.getByRole('region', { name: 'Conversation' }).getByText('Still cold.').waitFor();
  await page.getByRole('button', { name: 'Close ticket' }).waitFor();
});
