import { expect, test } from 'vitest';
import { text } from 'node:stream/consumers';
import { startReceiver } from '../fakes/webhook-receiver.ts';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

test('an owner adds a webhook, exports and erases a contact, and replays the event of it', async () => {
  desk.services.settings.allowedPrivateAddresses = ['127.0.0.1'];
  const help = await createHelpdesk(desk);
  const receiver = await startReceiver();
  const page = await browser.openAs(help.owner, '/webhookEndpoints');
  const dialog = page.getByRole('dialog');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const go = (hash) => page.goto(`${desk.address()}/admin/#${hash}`);

  await press('New webhook');
  await dialog.getByLabel('URL').fill(receiver.url);
  await dialog.getByRole('combobox', { name: 'Events' }).fill('erased');
  await page.getByRole('option', { name: 'contact.erased' }).click();
  await shoot(page, 'webhook-form');
  await press('Save', dialog);
  expect(await page.getByRole('textbox', { name: 'The signing secret' }).inputValue()).toMatch(/^whsec_/);
  await press('Done');

  await go(`/contacts/${help.contact.id}/show`);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download personal data' }).click();
  expect(JSON.parse(await text(await (await download).createReadStream())).contact.email).toBe(
    help.contact.email,
  );
  await press('Erase personal data');
  await shoot(page, 'contact-erase');
  await press('Erase personal data', dialog);
  await page.getByRole('heading', { name: 'Erased contact' }).waitFor();

  await go('/webhookEndpoints');
  await page.getByRole('cell', { name: receiver.url }).click();
  await page.getByText('Delivered').waitFor();
  await shoot(page, 'webhook');
  await page.getByRole('cell', { name: 'contact.erased' }).click();
  await page.getByText('Thanks').waitFor();
  await shoot(page, 'webhook-delivery');
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  await press('Send again');
  await expect
    .poll(() => receiver.events().map(({ type }) => type))
    .toEqual(['contact.erased', 'contact.erased']);
});
