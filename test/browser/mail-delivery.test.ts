import { expect, test } from 'vitest';
import { addMailgunMailbox, HARD_BOUNCE, useMailgun, webhook } from '../fakes/mailgun.ts';
import { useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { composeMail, createHelpdesk, postMail } from '../harness/support.ts';

const mailgun = useMailgun();
const desk = useDesk(() => ({ MAILGUN_URL: mailgun.url }));
const browser = useBrowser();

test('a bounce shows under its reply, and an agent lifts the suppression', async () => {
  const help = await createHelpdesk(desk);
  await addMailgunMailbox(help);
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Try this.', { cc: ['boss@bakery.example'] });
  await desk.runJobs();
  const [taken] = mailgun.sent;
  const away = { subject: 'Away', inReplyTo: taken.messageId, headers: { 'Auto-Submitted': 'auto-replied' } };
  await postMail(help.owner, await composeMail(away));

  const page = await browser.openAs(help.agent, `/tickets/${ticket.id}/show`);
  const conversation = page.getByRole('region', { name: 'Conversation' });
  await conversation.getByText('Away').waitFor();
  await desk.anonymous.post('/mg-permanent-fail', webhook(taken, HARD_BOUNCE));
  await conversation.getByText('550 5.1.1 No such user').waitFor();

  await conversation.getByRole('link', { name: 'Bounced' }).click();
  const delivery = page.getByRole('region', { name: 'Delivery' });
  await delivery.getByText('Mailgun · 550 5.1.1').waitFor();
  await page.getByText(taken.messageId).waitFor();
  await delivery.getByRole('link', { name: 'Suppressed addresses' }).click();
  await page.getByRole('button', { name: 'Lift' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Lift' }).click();
  await page.getByRole('cell', { name: 'shop@bakery.example' }).waitFor({ state: 'detached' });
  expect(await help.owner.run('{ suppressedAddresses { totalCount } }')).toEqual({
    suppressedAddresses: { totalCount: 0 },
  });
});
