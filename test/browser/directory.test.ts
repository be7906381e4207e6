import { describe, expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { PASSWORD, useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

describe('signing in', () => {
  test('refuses a wrong password, leads back to the page that was asked for, and signs out', async () => {
    const { owner } = await desk.createOrganization();
    const page = await browser.newPage(desk.address());
    await page.goto('/admin/#/contacts');
    await page.getByLabel('Mail address').fill(owner.email);
    await page.getByLabel(/^Password/).fill('not the password');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.getByText('The mail address or the password is wrong.').waitFor();
    expect(await seriousAccessibilityProblems(page)).toEqual([]);

    await page.getByLabel(/^Password/).fill(PASSWORD);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.getByText('Add the people who write in.').waitFor();

    await page.getByRole('button', { name: owner.name }).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.getByRole('heading', { name: 'Sign in to Ledgerdesk' }).waitFor();
    expect(await (await page.request.get('/auth/status')).json()).toMatchObject({ isSignedIn: false });
  });

  test('an invited colleague joins by the link, and is put out when deactivated', async () => {
    const { owner } = await desk.createOrganization();
    const page = await browser.openAs(owner, '/invitations');
    await page.getByText('Nobody is waiting to join.').waitFor();
    await page.getByRole('button', { name: 'Invite' }).click();
    await page.getByLabel('Mail address').fill('new@staff.example');
    await page.getByRole('dialog').getByRole('button', { name: 'Invite' }).click();
    const link = await page.getByRole('textbox', { name: 'Invitation link' }).inputValue();

    const colleague = await browser.newPage(desk.address());
    await colleague.goto(`/admin/${new URL(link).hash}`);
    await colleague.getByLabel('Your name').fill('New Colleague');
    await colleague.getByLabel(/^Password/).fill(PASSWORD);
    await colleague.getByRole('button', { name: 'Join' }).click();
    await colleague.getByText('Hello, New Colleague').waitFor();

    const { users } = await owner.run('{ users(filter: { q: "colleague" }) { nodes { id role } } }');
    expect(users.nodes[0].role).toBe('AGENT');
    await owner.run('mutation ($id: ID!) { deactivateUser(id: $id) { id } }', { id: users.nodes[0].id });
    await colleague.getByRole('heading', { name: 'Sign in to Ledgerdesk' }).waitFor();
  });
});

describe('forms', () => {
  test("show the server's errors on their fields, and keep what was typed", async () => {
    const { owner } = await desk.createOrganization();
    const page = await browser.openAs(owner, '/customers/create');
    await page.getByLabel('Name').fill('<b>Bakery</b>');
    await page.getByLabel('VAT number').fill('?');
    await page.getByLabel('Street').fill('1 Example Street');
    await page.getByRole('button', { name: 'Save' }).click();

    await page.locator('.ra-input-vatNumber').getByText('Give a VAT number').waitFor();
    expect(await page.getByLabel('City').getAttribute('aria-invalid')).toBe('true');

    await page.getByLabel('VAT number').fill('be 0123.456.749');
    await page.getByLabel('Street').fill('');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('heading', { name: '<b>Bakery</b>' }).waitFor();
    await page.getByText('BE0123456749').waitFor();
  });

  test("take a colleague's change to another field without losing or overwriting anything", async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Customer', { name: 'Before' });
    const page = await browser.openAs(owner, `/customers/${id}`);
    await expect.poll(() => page.getByLabel('Name').inputValue()).toBe('Before');
    await page.getByLabel('Name').fill('After');

    await owner.update('Customer', id, { vatNumber: 'NL001234567B01' });
    await expect.poll(() => page.getByLabel('VAT number').inputValue()).toBe('NL001234567B01');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved', { exact: true }).waitFor();

    const { customer } = await owner.run('query ($id: ID!) { customer(id: $id) { name vatNumber } }', { id });
    expect(customer).toEqual({ name: 'After', vatNumber: 'NL001234567B01' });
  });
});

test('a viewer is offered nothing to write', async () => {
  const organization = await desk.createOrganization();
  await organization.owner.create('Customer', { name: 'Bakery' });
  const page = await browser.openAs(await organization.addUser('VIEWER'), '/customers');
  await page.getByRole('cell', { name: 'Bakery' }).click();
  await page.getByRole('heading', { name: 'Bakery' }).waitFor();
  expect(await page.getByRole('link', { name: /^(Edit|New)$/ }).count()).toBe(0);
});
