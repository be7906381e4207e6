import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createEscalationDesk } from '../harness/escalation.ts';

const desk = useDesk();
const browser = useBrowser();

test('an admin routes a segment, and sees its visitor go from unconfirmed to confirmed', async () => {
  const help = await createEscalationDesk(desk);
  const page = await browser.openAs(help.owner, '/segmentRules/create');
  const photograph = (name, of = page) =>
    process.env.SCREENSHOTS && of.screenshot({ path: `${process.env.SCREENSHOTS}/escalation-${name}.png` });

  await page.getByRole('textbox', { name: 'Segment' }).fill('Trial');
  await page.getByRole('combobox', { name: 'Priority' }).click();
  await page.getByRole('option', { name: 'High' }).click();
  await page.getByLabel('Only when signed').uncheck();
  await photograph('rule');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('cell', { name: 'High' }).waitFor();
  await photograph('rules');

  const visitor = await help.escalate({
    ...{
      name: '<i>Guest</i>',
      email: 'guest@else.example',
      details: 'Page: /export\nSearched for: <img src=x>',
    },
    visitor: { segment: 'trial', route: '/export' },
  });
  expect(await help.read(visitor, 'priority { name }')).toEqual({ priority: { name: 'High' } });
  await page.goto(`/admin/#/tickets/${visitor.id}/show`);
  const panel = page.getByRole('region', { name: 'Help widget' });
  const conversation = page.getByRole('region', { name: 'Conversation' });
  await panel.getByText('Address not confirmed').waitFor();
  await conversation.getByText('Searched for: <img src=x>').waitFor();
  await visitor.say('Anyone there?');
  await conversation.getByText('Anyone there?').waitFor();
  expect(await conversation.getByText('<i>Guest</i> (unconfirmed)').count()).toBe(2);
  await page.getByText('Shown in the help widget').waitFor();
  await photograph('ticket');
  expect(await seriousAccessibilityProblems(page, 'aside')).toEqual([]);

  const mailbox = await browser.newPage(desk.address());
  await mailbox.goto((await help.confirmations())[0].path);
  await photograph('confirm', mailbox);
  await mailbox.getByRole('button', { name: 'Yes, that was me' }).click();
  await mailbox.getByRole('heading', { name: 'Your address is confirmed' }).waitFor();
  await panel.getByText('Address confirmed').waitFor();

  await panel.getByLabel('Sees new replies').click();
  await page.getByText('Shown in the help widget').waitFor({ state: 'detached' });
  await help.reply(visitor, 'By mail only');
  expect(await visitor.texts()).toEqual(['It fails.', 'Anyone there?']);
});
