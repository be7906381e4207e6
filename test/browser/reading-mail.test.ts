import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { seriousAccessibilityProblems, settled, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { composeMail, createHelpdesk, postMail } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==', 'base64');
const widthOf = (picture) => picture.evaluate((element) => element.naturalWidth);

async function startPictureHost() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url, referrer: request.headers.referer });
    response.setHeader('content-type', 'image/svg+xml');
    response.end('<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><circle r="200"/></svg>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { requests, address: `http://127.0.0.1:${server.address().port}` };
}

test('a remote picture is requested only after the click, while an enclosed one shows at once', async () => {
  const help = await createHelpdesk(desk);
  const host = await startPictureHost();
  const raw = await composeMail({
    html: `<p>Look</p><img src="cid:p1" alt="Dial"><img src="${host.address}/oven" alt="Oven">`,
    attachments: [{ filename: 'dial.gif', content: PIXEL, cid: 'p1' }],
  });
  const { ticketId } = await (await postMail(help.owner, raw)).json();
  const page = await browser.openAs(help.agent, `/tickets/${ticketId}/show`);
  await expect.poll(() => widthOf(page.getByAltText('Dial', { exact: true }))).toBe(1);
  await page.getByText('[Oven]').waitFor();
  await settled(page);
  expect(host.requests).toEqual([]);

  await page.getByRole('button', { name: 'Show pictures' }).click();
  const frame = page.getByTitle('The text with its pictures');
  await expect.poll(() => widthOf(frame.contentFrame().getByAltText('Oven'))).toBe(300);
  await expect.poll(() => widthOf(frame.contentFrame().getByAltText('Dial'))).toBe(1);
  await expect.poll(async () => (await frame.boundingBox()).height).toBeGreaterThan(200);
  expect(host.requests).toEqual([{ path: '/oven', referrer: undefined }]);
});

test('quotations unfold and originals download, in the timeline and on the page of a mail', async () => {
  const help = await createHelpdesk(desk);
  const quoting = (own, quoted) =>
    `${own}\n\nOn 3 May 2027, at 10:00, Desk <help@desk.example> wrote:\n> ${quoted}`;
  const first = await composeMail({
    messageId: '<1@bakery.example>',
    text: quoting('It is cold.', 'Our offer'),
  });
  const { id, ticketId } = await (await postMail(help.owner, first)).json();
  const second = await composeMail({
    inReplyTo: '<1@bakery.example>',
    text: quoting('Still cold.', 'Try again'),
  });
  await postMail(help.owner, second);

  const page = await browser.openAs(help.agent, `/tickets/${ticketId}/show`);
  for (const [own, quoted, raw] of [
    ['It is cold.', 'Our offer', first],
    ['Still cold.', 'Try again', second],
  ]) {
    const bubble = page.getByRole('article').filter({ hasText: own });
    expect(await bubble.innerText()).not.toContain(quoted);
    await bubble.getByRole('button', { name: 'Show quoted text' }).click();
    await bubble.getByText(quoted).waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      bubble.getByRole('link', { name: 'Download the original' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toBe(raw.toString());
  }
  expect(await seriousAccessibilityProblems(page)).toEqual([]);

  await page.goto(`/admin/#/incomingMails/${id}/show`);
  await page.getByRole('button', { name: 'Show quoted text' }).click();
  await page.getByText('Our offer').waitFor();
});
