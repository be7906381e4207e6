import { expect, test } from 'vitest';
import { SMTP_PASSWORD, startAccountSmtp } from '../fakes/account-smtp.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { LOOPBACK_ALLOWED } from '../harness/mailboxes.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk(LOOPBACK_ALLOWED);
const browser = useBrowser();

test('a mailbox is set up, shows why it cannot send, and is mended', async () => {
  const smtp = await startAccountSmtp();
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Hello', { kind: 'EMAIL' });
  const page = await browser.openAs(help.owner, `/tickets/${ticket.id}/show`, { reducedMotion: 'reduce' });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const fill = (label, value) => page.getByLabel(label).fill(String(value));
  async function choose(name, option) {
    await page.getByRole('combobox', { name }).click();
    await page.getByRole('option', { name: option, exact: true }).click();
    await page.getByRole('listbox').waitFor({ state: 'detached' });
  }
  async function check(name) {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
    expect(await seriousAccessibilityProblems(page)).toEqual([]);
  }
  await page.getByText('Waiting: no mail server').waitFor();

  await page.goto('/admin/#/mailboxes/create');
  await page.getByRole('textbox', { name: 'Address' }).fill('help@desk.example');
  await fill('Sender name', 'Help');
  await page.getByLabel('IMAP host').waitFor();
  await check('mailbox-form');
  await choose('Mail comes in by', 'HTTP API');
  expect(await page.getByLabel('IMAP host').count()).toBe(0);
  await fill('SMTP host', '127.0.0.1');
  await fill('SMTP port', smtp.settings.smtpPort);
  await choose('SMTP encryption', 'None');
  await fill('SMTP user', 'help');
  await fill('SMTP password', 'wrong');
  await page.getByRole('textbox', { name: 'Signature' }).fill('The help desk');
  await press('Save');

  await press('Test connection');
  const sending = page.getByRole('region', { name: 'Sending' });
  await sending.getByText('Wrong password').waitFor();
  await check('mailbox-error');

  await page.getByRole('link', { name: 'Edit' }).click();
  await fill('SMTP user', 'desk');
  await press('Save');
  await page.locator('form').getByText('Give the password again').waitFor();
  await fill('SMTP password', SMTP_PASSWORD);
  await press('Save');
  await press('Test connection');
  await sending.getByText('The connection works.').waitFor();
  expect(await help.system.db.mailbox.findMany()).toMatchObject([
    { isDefault: true, smtpUsername: 'desk', sendingError: null },
  ]);
});
