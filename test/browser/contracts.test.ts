import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { createContractDesk } from '../harness/contracts.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const panel = (page, name) => page.getByRole('region', { name, exact: true });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function submit(page, fields) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await button(dialog, 'Save').click();
}

test('an agent times a ticket across a reload, corrects the time and changes its contract', async () => {
  const help = await createContractDesk(desk);
  await help.addContract({ name: 'Care' });
  await help.addContract({ name: 'Small pack', initialPoints: '1' });
  const ticket = await help.openTicket();
  const page = await browser.openAs(help.agent, `/tickets/${ticket.id}/show`);
  const [contract, time] = [panel(page, 'Contract'), panel(page, 'Time')];
  const timer = page.getByRole('timer');

  await button(page, 'Start timer').waitFor();
  await page.keyboard.press('t');
  await timer.waitFor();
  desk.clock.advance(9 * HOUR + 10 * MINUTE);
  await page.reload();
  await timer.getByText('9:10:').waitFor();
  await button(timer, 'Stop timer').click();
  await submit(page, { Minutes: '30' });
  await contract.getByText('9.5 of 10 points left').waitFor();

  await button(time, 'Add').click();
  await submit(page, { Minutes: '60', Description: '<b>On site</b>' });
  await time.getByRole('button', { name: '<b>On site</b>' }).click();
  await submit(page, { Minutes: '120' });
  await time.getByText('2h 30m · 2.5 points').waitFor();

  await button(time, 'Amend').click();
  await submit(page, { Minutes: '-500' });
  await page.getByRole('dialog').getByText('only 150 minutes').waitFor();
  await submit(page, { Minutes: '-30' });
  await contract.getByText('8 of 10 points left').waitFor();

  await contract.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Small pack' }).click();
  await contract.getByText('Overdrawn by 1 point').waitFor();
});

test('an owner sells a contract, records work on it, tops it up and shares it', async () => {
  const help = await createContractDesk(desk);
  await help.owner.create('Customer', { name: 'Annex' });
  const page = await browser.openAs(help.owner, `/customers/${help.customer.id}/show`);

  await page.getByRole('tab', { name: 'Contracts' }).click();
  await panel(page, 'Contracts').getByRole('link', { name: 'New' }).click();
  await page.getByLabel('Initial points').fill('2');
  await button(page, 'Save').click();
  await panel(page, 'Terms').getByRole('link', { name: 'Bakery' }).click();
  await button(page, 'Invoicing ticket').click();
  await submit(page, { Minutes: '90', Reference: 'PO-7' });
  await panel(page, 'Contracts').getByText('0.5 of 2 points left').click();

  await button(page, 'Top up').click();
  await submit(page, { Points: '3,5' });
  await panel(page, 'Balance').getByText('4 of 5.5 points left').waitFor();
  await panel(page, 'Ledger').getByRole('link', { name: 'Time spent: PO-7' }).waitFor();

  await button(page, 'Share').click();
  await page.getByRole('combobox', { name: 'Customer' }).click();
  await page.getByRole('option', { name: 'Annex' }).click();
  await submit(page, {});
  await panel(page, 'Shared with').getByRole('link', { name: 'Annex' }).waitFor();
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
});
