import { describe, expect, it } from 'vitest';
import { useBrowser } from '../harness/browser.ts';
import { PASSWORD, useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

/** GraphiQL, and all that it tries to load or run against the content policy. */
async function openGraphiql({ signedInAs, query } = {}) {
  const page = await browser.newPage(desk.address());
  const violations = [];
  await page.exposeFunction('noteViolation', (violation) => violations.push(violation));
  await page.addInitScript((stored) => {
    if (stored) localStorage.setItem('graphiql:query', stored);
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      window.noteViolation(`${violatedDirective} ${blockedURI}`),
    );
  }, query);
  if (signedInAs)
    await page.request.post('/auth/sign-in', { data: { email: signedInAs.email, password: PASSWORD } });
  await page.goto('/graphql');
  await page.locator('.graphiql-query-editor .view-line').first().waitFor();

  const result = async () => (await page.locator('.result-window').innerText()).replace(/\s+/g, ' ');
  return { page, violations, result };
}

describe('GraphiQL', () => {
  it('opens with the examples and runs one as the signed-in user, within the content policy', async () => {
    const { owner } = await desk.createOrganization();
    const { page, violations, result } = await openGraphiql({ signedInAs: owner });

    await page.locator('.graphiql-query-editor').getByText('role', { exact: true }).click();
    await page.keyboard.press('Control+Enter');

    await expect.poll(result).toContain('"name": "Test Owner"');
    expect(violations).toEqual([]);
  });

  it('streams a subscription with the API key from the Headers tab', async () => {
    const { owner } = await desk.createOrganization();
    const { page, violations, result } = await openGraphiql({
      query: 'subscription { presenceChanged { status } }',
    });

    await page.locator('.graphiql-editor-tool .view-lines:visible').click();
    await page.keyboard.insertText(JSON.stringify({ Authorization: owner.authorization }));
    await page.keyboard.press('Control+Enter');

    for (const status of ['BUSY', 'AWAY']) {
      // Nothing shows when the socket starts to listen, so the change is repeated until it arrives.
      const changeAndLook = () =>
        owner.run(`mutation { setMyPresence(input: { status: ${status} }) { status } }`).then(result);
      await expect.poll(changeAndLook, { interval: 250 }).toContain(`"status": "${status}"`);
    }
    expect(violations).toEqual([]);
  });
});
