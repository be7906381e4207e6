import { describe, expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const column = (page, name) => page.getByRole('region', { name });

async function choose(page, item) {
  await page.getByRole('button', { name: /^My status/ }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

describe('presence', () => {
  test("a status and a message set in the top bar show on a colleague's open board", async () => {
    const { addUser } = await desk.createOrganization();
    const board = await browser.openAs(await addUser('VIEWER'), '/presence');
    await column(board, 'Offline').getByText('Test viewer').waitFor();
    const page = await browser.openAs(await addUser('AGENT'));
    await column(board, 'Online').getByText('Test agent').waitFor();

    await choose(page, 'Busy');
    await column(board, 'Busy').getByText('Test agent').waitFor();
    await page.getByRole('button', { name: 'My status: Busy' }).waitFor();

    await choose(page, 'Set a message');
    await page.getByRole('textbox', { name: 'Message' }).fill('x'.repeat(101));
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('dialog').getByText('At most 100 characters.').waitFor();
    await page.getByRole('textbox', { name: 'Message' }).fill('<b>On a call</b>');
    await page.getByRole('button', { name: 'Save' }).click();
    await column(board, 'Busy').getByText('<b>On a call</b>').waitFor();

    expect(await board.getByRole('button', { name: /^My status/ }).count()).toBe(0);
    expect(await seriousAccessibilityProblems(board)).toEqual([]);
  });

  test("the dot beside a user's name follows their status", async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');
    const page = await browser.openAs(owner, '/users');
    const dot = () => page.getByRole('row', { name: agent.name }).getByRole('img').getAttribute('aria-label');
    await expect.poll(dot).toBe('Offline');

    await agent.run('mutation { setMyPresence(input: { status: AWAY, message: "Lunch" }) { status } }');

    await expect.poll(dot).toBe('Away: Lunch');
  });
});
