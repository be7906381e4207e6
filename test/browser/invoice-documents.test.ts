import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSmtp } from '../fakes/smtp.ts';
import { createSeller } from '../harness/billing.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { readEInvoice, readPdf } from '../harness/documents.ts';

const smtp = useSmtp();
const desk = useDesk(() => ({ SMTP_URL: smtp.url }));
const browser = useBrowser();

test('an invoice is viewed, downloaded and mailed from its page', { timeout: 120_000 }, async () => {
  const { owner, customer, draft, issue } = await createSeller(desk);
  await owner.create('Contact', { customerId: customer.id, email: 'al@acme.example' });
  const proformaId = await draft();
  const page = await browser.openAs(owner, `/proformas/${proformaId}/show`);

  async function pdfBehind(link) {
    const response = await page.request.get(desk.address() + (await link.getAttribute('href')));
    return (await readPdf(await response.body())).text;
  }
  expect(await pdfBehind(page.getByRole('link', { name: 'PDF', exact: true }))).toContain(
    'This is not an invoice',
  );

  const { id } = await issue(proformaId);
  await page.goto(page.url().replace(`proformas/${proformaId}`, `invoices/${id}`));
  const panel = page.getByRole('region', { name: 'Documents' });
  expect(await pdfBehind(panel.getByRole('link', { name: 'View PDF' }))).toContain('Invoice INV-000001');

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    panel.getByRole('button', { name: 'UBL' }).click(),
  ]);
  expect(file.suggestedFilename()).toBe('INV-000001-ubl.xml');
  expect(readEInvoice(readFileSync(await file.path())).gross).toBe('121.00');

  await panel.getByRole('button', { name: 'Send' }).click();
  const dialog = page.getByRole('dialog');
  const [to, send] = [
    dialog.getByRole('textbox', { name: 'To' }),
    dialog.getByRole('button', { name: 'Send' }),
  ];
  expect(await to.inputValue()).toBe('al@acme.example');
  await to.fill('al@acme.example, bo');
  await send.click();
  await dialog.getByText('bo is not a mail address.').waitFor();
  await to.fill('al@acme.example, no-such-user@acme.example');
  await dialog.getByLabel('Message').fill('With thanks.');
  await dialog.getByLabel('Attach the UBL e-invoice too').check();
  await send.click();

  await panel.getByText('no-such-user@acme.example: The mail server refused it.').waitFor();
  expect(smtp.to('al@acme.example')).toMatchObject([
    { text: expect.stringContaining('With thanks.'), attachments: { length: 2 } },
  ]);
  await dialog.waitFor({ state: 'detached' });
  expect(await seriousAccessibilityProblems(page, 'section[aria-label="Documents"]')).toEqual([]);
});
