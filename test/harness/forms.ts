import { expect } from 'vitest';

const CONTROL =
  'input:not([aria-hidden]), textarea:not([aria-hidden]), [role=combobox], [contenteditable=true]';

/** Fills one input of a react-admin form. Without a value, it takes the first choice or a plausible text. */
export async function fillInput(page, input, value) {
  const control = input.locator(CONTROL).first();
  const { role, type, inputMode } = await control.evaluate(({ role, type, inputMode }) => ({
    role,
    type,
    inputMode,
  }));
  if (role !== 'combobox') {
    const isNumber = type === 'number' || inputMode === 'decimal';
    return control.fill(value ?? (type === 'date' ? '2026-01-15' : isNumber ? '7' : 'Made by the test'));
  }
  if (Array.isArray(value)) {
    for (const item of value) {
      await control.fill(item);
      await control.press('Enter');
    }
    return;
  }
  await control.click();
  await page
    .getByRole('option', { name: value ?? /\w/ })
    .first()
    .click();
}

export const inputFor = (page, source) => page.locator(`#main-content .ra-input-${source}`).first();

/** Fills the given inputs, every required one that is still empty, and the rich texts. */
export async function fillForm(page, values = {}) {
  for (const [source, value] of Object.entries(values))
    await fillInput(page, inputFor(page, source), value ?? undefined);

  for (const input of await page.locator('#main-content .ra-input').all()) {
    const isMissing = await input.evaluate(
      (element) =>
        !element.querySelector('.ra-input, .MuiChip-root') &&
        element.querySelector('label')?.textContent.includes('*') &&
        element.querySelector('input, textarea')?.value === '',
    );
    if (isMissing) await fillInput(page, input);
  }
  for (const editor of await page.locator('#main-content [contenteditable=true]').all())
    await editor.fill('Made by the test');
}

/** Presses a button, and returns the result of the mutation that it must send. */
export async function pressFor(page, button, mutation) {
  const [response] = await Promise.all([
    page.waitForResponse((candidate) => candidate.request().postData()?.includes(`${mutation}(`)),
    button.click(),
  ]);
  const { data, errors } = await response.json();
  expect(errors, mutation).toBeUndefined();
  return Object.values(data)[0];
}
