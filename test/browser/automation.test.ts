import { expect, test } from 'vitest';
import { useLanguageModel, useSmsProvider } from '../fakes/providers.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const provider = useSmsProvider();
const model = useLanguageModel();
const desk = useDesk(() => ({ ...provider.settings(), ...model.settings() }));
const browser = useBrowser();

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

async function choose(page, input, option) {
  await input.click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function check(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
}

test('a rule is built and changed in rows, and acts on a ticket made from a template', async () => {
  const help = await createHelpdesk(desk);
  await help.owner.create('TicketTemplate', {
    name: 'Visit',
    subject: 'Visit by {{agent.name}}',
    body: { text: 'Bring tools' },
  });
  const page = await browser.openAs(help.owner, '/automationRules/create', { reducedMotion: 'reduce' });
  const row = (name) => page.getByRole('group', { name });
  await page.getByRole('textbox', { name: 'Name' }).fill('Visits');
  await press(page, 'Add a condition');
  await row('Condition 1').getByRole('textbox').fill('visit');
  await press(page, 'Add a condition');
  await choose(page, row('Condition 2').getByRole('combobox').first(), 'Billable');
  await choose(page, row('Condition 2').getByRole('combobox').nth(1), 'is not');
  await choose(page, row('Condition 2').getByRole('combobox').last(), 'Yes');
  for (const [index, kind] of ['Close the ticket', 'Set the priority'].entries()) {
    await press(page, 'Add an action');
    await choose(
      page,
      row(`Action ${index + 1}`)
        .getByRole('combobox')
        .first(),
      kind,
    );
  }
  await choose(page, row('Action 2').getByRole('combobox').last(), 'High');
  await press(page, 'Save');

  await page.getByRole('cell', { name: 'Close the ticket · Set the priority' }).click();
  await press(row('Action 2'), 'Move up');
  await choose(page, row('Action 2').getByRole('combobox').first(), 'Add a tag');
  await row('Action 2').getByRole('textbox').fill('on-site');
  await check(page, 'rule-form');
  await press(page, 'Save');
  await page.getByRole('cell', { name: 'Set the priority · Add a tag' }).waitFor();

  await page.goto('/admin/#/tickets/create');
  await press(page, 'Fill in from a template');
  await page.getByRole('option', { name: 'Visit' }).click();
  await page.getByText('Bring tools').waitFor();
  await check(page, 'ticket-from-template');
  await press(page, 'Save');
  await page.getByRole('heading', { name: 'Visit by Test Owner' }).waitFor();
  await page.getByText(/Visits.*Priority → High/).waitFor();

  await page.goto('/admin/#/automationRules');
  await page.getByRole('switch').click();
  await page.getByRole('switch', { checked: false }).waitFor();
  await check(page, 'rules');
});

test('a ticket shows sheets and colleagues, takes a template, translates and follows an SMS', async () => {
  const help = await createHelpdesk(desk);
  await help.owner.update('Contact', help.contact.id, { phone: '+447700900123' });
  await help.owner.create('ReplyTemplate', { name: 'Greeting', content: { text: 'Hello {{contact.name}}' } });
  await help.owner.create('SupportSheet', {
    customerId: help.customer.id,
    title: 'Network',
    content: { text: 'The router is upstairs.' },
  });
  const ticket = await help.openTicket();
  const page = await browser.openAs(help.agent, `/tickets/${ticket.id}/show`, { reducedMotion: 'reduce' });
  await page.getByText('The router is upstairs.').waitFor();
  await help.owner.run('mutation ($id: ID!) { viewTicket(id: $id, isAnswering: true) { ticketId } }', ticket);
  await page.getByText('Test Owner is answering').waitFor();

  await press(page, 'Translate');
  await page.getByText('IT IS OFFLINE.', { exact: true }).waitFor();
  await page.getByRole('tab', { name: 'SMS' }).click();
  await press(page, 'Template');
  await page.getByRole('option', { name: 'Greeting' }).click();
  const viewers = async () => (await help.read(ticket, 'viewers { isAnswering user { name } }')).viewers;
  await expect.poll(viewers).toContainEqual({ isAnswering: true, user: { name: 'Test agent' } });
  await press(page, 'Send as written');
  await page.getByRole('menuitem', { name: 'Send in French' }).click();
  provider.script.push(() => [400, { message: 'Out of credit.' }]);
  await press(page, 'Send');
  await page.getByText('Out of credit.').waitFor();
  await page.getByText('Sent in French').waitFor();
  await check(page, 'ticket-tools');
  await press(page, 'Send again');
  await page.getByText('Sent', { exact: true }).waitFor();
  expect(provider.posted().map(({ Body }) => Body)).toEqual(['HELLO SHOP', 'HELLO SHOP']);

  await page.goto('/admin/#/replyTemplates/create');
  await expect.poll(viewers).not.toContainEqual(expect.objectContaining({ user: { name: 'Test agent' } }));
  await page.getByRole('textbox', { name: 'Name' }).fill('Number');
  await press(page, 'Insert a variable');
  await page.getByRole('menuitem', { name: /^ticket\.number/ }).click();
  await page.getByRole('textbox', { name: 'Text' }).pressSequentially('{{oops}}');
  await press(page, 'Save');
  await page.locator('form').getByText('This template cannot use {{oops}}.').waitFor();
  await check(page, 'template-form');
});
