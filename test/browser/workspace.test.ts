import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const editorOf = (page) => page.getByRole('textbox', { name: 'Message' });
const conversationOf = (page) => page.getByRole('region', { name: 'Conversation' });

test('an agent works through a ticket by keyboard, and a draft with a pasted picture survives a reload', async () => {
  const help = await createHelpdesk(desk);
  await help.openTicket({ subject: 'Older' });
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Any news?', { contactId: help.contact.id });
  const page = await browser.openAs(help.agent, `/tickets/${ticket.id}/show`);
  await conversationOf(page).getByText('Any news?').waitFor();
  await expect.poll(async () => (await help.read(ticket, 'hasUnreadReplies')).hasUnreadReplies).toBe(false);

  await page.keyboard.press('a');
  await page.getByRole('tab', { name: 'Mine 1' }).waitFor();
  await page.keyboard.press('n');
  await page.keyboard.type('Check the cable');
  await page.keyboard.press('Control+Enter');
  await conversationOf(page)
    .getByRole('article')
    .filter({ hasText: 'Check the cable' })
    .getByText('Internal note')
    .waitFor();
  await expect.poll(async () => (await editorOf(page).innerText()).trim()).toBe('');

  await page.keyboard.press('Escape');
  await expect
    .poll(() => editorOf(page).evaluate((editor) => editor === editor.ownerDocument.activeElement))
    .toBe(false);
  await page.keyboard.press('r');
  await page.keyboard.type('Press <this> button');
  await editorOf(page).evaluate((editor, picture) => {
    const { DataTransfer, ClipboardEvent } = editor.ownerDocument.defaultView;
    const clipboardData = new DataTransfer();
    clipboardData.items.add(
      new File([Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0))], 'shot.png', {
        type: 'image/png',
      }),
    );
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, PIXEL);
  await editorOf(page).getByRole('img', { name: 'shot.png' }).waitFor();

  await page.reload();
  await editorOf(page).getByText('Press <this> button').waitFor();
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
  await page.getByRole('button', { name: 'Send and close' }).click();
  await page.getByRole('button', { name: 'Reopen' }).waitFor();
  expect((await help.outbox())[0]).toMatchObject({
    text: 'Press <this> button',
    attachments: [{ filename: 'shot.png', contentId: expect.any(String) }],
  });

  await page.keyboard.press('j');
  await page.getByRole('heading', { name: 'Older' }).waitFor();
  await page.getByRole('combobox', { name: 'Priority' }).click();
  await page.getByRole('option', { name: 'Urgent' }).click();
  await conversationOf(page).getByText('Priority → Urgent').waitFor();
  await page.keyboard.press('c');
  await page.getByRole('tab', { name: 'Closed 2' }).waitFor();
});

test('a ticket is opened, split, merged back, and answered in bulk', async () => {
  const help = await createHelpdesk(desk);
  const page = await browser.openAs(help.agent, '/tickets/create');
  await page.getByRole('combobox', { name: 'Contact' }).click();
  await page.getByRole('option', { name: 'Shop' }).click();
  await page.getByLabel('Subject').fill('Phone call');
  await page.getByRole('textbox', { name: 'Request' }).fill('The till is slow.');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'log.txt', mimeType: 'text/plain', buffer: Buffer.from('log') });
  await page.getByText('log.txt').waitFor();
  await page.getByRole('button', { name: 'Save' }).click();
  await conversationOf(page).getByRole('link', { name: 'log.txt' }).waitFor();
  const ticket = await help.system.db.ticket.findFirst();
  expect(ticket).toMatchObject({ assigneeId: help.agent.id, customerId: help.customer.id });

  await help.reply(ticket, 'Also the oven', { contactId: help.contact.id });
  await page.getByRole('button', { name: 'Actions for this message' }).click();
  await page.getByRole('menuitem', { name: 'Split into a new ticket' }).click();
  await page.getByRole('dialog').getByLabel('Subject').fill('Oven');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.getByRole('heading', { name: 'Oven' }).waitFor();

  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Merge into another ticket' }).click();
  await page.getByRole('combobox', { name: 'Merge into' }).click();
  await page.getByRole('option', { name: 'Phone call' }).click();
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.getByRole('heading', { name: 'Phone call' }).waitFor();
  await conversationOf(page).getByText('Also the oven').waitFor();

  await help.openTicket();
  await page.getByRole('tab', { name: 'All 3' }).click();
  await page.getByRole('cell', { name: 'Printer' }).waitFor();
  await page.getByRole('checkbox', { name: 'Select all' }).check();
  await page.getByRole('button', { name: 'Reply' }).click();
  await editorOf(page).fill('Fixed for everyone');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByText(/^2 of 3 done\. Ticket \w+ was merged into/).waitFor();
  expect(await help.outbox()).toHaveLength(2);
});

test("the conversation shows an author's picture, a message's metadata and when a reply was seen", async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket({}, 'id', help.owner);
  await help.reply(ticket, 'On its way', { metadata: { order: '<b>17</b>' } });
  await help.reply(ticket, 'Thank you', { contactId: help.contact.id });
  const page = await browser.openAs(help.agent, '/profile');
  const panel = page.getByRole('region', { name: 'Picture' });
  const buffer = Buffer.from(PIXEL, 'base64');
  await panel.locator('input').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer });
  await panel.getByRole('button', { name: 'Remove picture' }).waitFor();

  await page.goto(`/admin/#/tickets/${ticket.id}/show`);
  const messageWith = (hasText) => conversationOf(page).getByRole('article').filter({ hasText });
  const reply = messageWith('On its way');
  await expect.poll(() => reply.locator('img').evaluate((image) => image.naturalWidth)).toBe(1);
  await reply.getByText('Metadata').click();
  await reply.getByText('"order": "<b>17</b>"').waitFor();
  await messageWith('Thank you')
    .getByText(/^seen /)
    .waitFor();
  expect(await seriousAccessibilityProblems(page)).toEqual([]);

  await page.goto('/admin/#/profile');
  await panel.getByRole('button', { name: 'Remove picture' }).click();
  await panel.getByRole('button', { name: 'Remove picture' }).waitFor({ state: 'detached' });
});
