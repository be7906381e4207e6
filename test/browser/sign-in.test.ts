import { beforeAll, expect, it } from 'vitest';
import { passwordResetLink } from '../../subgraphs/directory/index.ts';
import { useIdentityProvider } from '../fakes/identity-provider.ts';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { PASSWORD, useDesk } from '../harness/desk.ts';
import { nextCode, turnOnTwoFactor } from '../harness/two-factor.ts';

const provider = useIdentityProvider();
const desk = useDesk(provider.settings);
const browser = useBrowser();
// Here the address comes in the ID token. In the API's tests it comes from the userinfo endpoint.
beforeAll(() => provider.register(desk, { conformIdTokenClaims: false }));

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

it('turns two-factor on in the profile, signs in with a recovery code, and turns it off', async () => {
  const { owner } = await desk.createOrganization();
  const page = await browser.openAs(owner, '/profile');
  await press(page, 'Set up two-factor sign-in');
  await page.getByLabel('Current password').fill(PASSWORD);
  await press(page, 'Continue');
  await page
    .getByLabel('Six-digit code')
    .fill(nextCode(desk, await page.getByLabel('Set-up key').inputValue()));
  await shoot(page, 'two-factor-scan');
  await press(page, 'Turn on');
  const listed = page.getByRole('dialog').getByRole('listitem');
  const [recoveryCode, another] = [await listed.first().innerText(), await listed.last().innerText()];
  await shoot(page, 'two-factor-codes');
  await press(page, 'I have saved them');
  await page.getByText('You have 10 recovery codes left').waitFor();

  // An open page hears that its session has ended and leaves by itself, which would race with a reload.
  await page.goto('about:blank');
  await page.request.post('/auth/sign-out', { data: {} });
  await page.goto('/admin/#/profile');
  await page.getByLabel('Mail address').fill(owner.email);
  await page.getByLabel(/^Password/).fill(PASSWORD);
  await press(page, 'Sign in');
  await page.getByLabel('Two-factor code').fill('wrong');
  await press(page, 'Sign in');
  await page.getByText('This code is wrong').first().waitFor();
  await page.getByLabel('Two-factor code').fill(recoveryCode);
  await shoot(page, 'two-factor-sign-in');
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
  await press(page, 'Sign in');
  await page.getByText('You have 9 recovery codes left').waitFor();

  await press(page, 'Turn off');
  const dialog = page.getByRole('dialog');
  await press(dialog, 'Turn off');
  await dialog.getByText('Give your password or a code.').waitFor();
  await dialog.getByLabel('Or a code').fill(another);
  await shoot(page, 'two-factor-off');
  await press(dialog, 'Turn off');
  await page.getByText('Two-factor sign-in is off.').waitFor();
});

it("asks for a code with a password reset, and resets a colleague's two-factor", async () => {
  const { owner, system, addUser } = await desk.createOrganization();
  const colleague = await addUser('AGENT');
  await turnOnTwoFactor(desk, colleague);
  const { code } = await turnOnTwoFactor(desk, owner);
  const page = await browser.newPage(desk.address());
  await page.goto(await passwordResetLink(system, owner.email));
  await page.getByLabel('New password').fill('another long phrase');
  await press(page, 'Save and sign in');
  await page.getByLabel('Two-factor code').fill(code());
  await press(page, 'Save and sign in');
  await page.locator('#main-content').waitFor();

  await page.goto(`/admin/#/users/${colleague.id}`);
  await press(page, 'Reset two-factor');
  await shoot(page, 'two-factor-reset');
  await press(page.getByRole('dialog'), 'Reset two-factor');
  await page.getByText('Two-factor sign-in is off for this user.').waitFor();
  expect(await colleague.run('{ me { hasTwoFactor } }')).toEqual({ me: { hasTwoFactor: false } });
});

it('signs in at the provider after a refusal, and opens the page that was wanted', async () => {
  const { owner } = await desk.createOrganization({ name: 'First Company' });
  const second = await desk.createOrganization({ name: 'Second Company' });
  const { code } = await turnOnTwoFactor(desk, owner);
  await second.owner.update('User', second.owner.id, { email: owner.email });
  provider.accounts.set('owner', { email: owner.email, email_verified: true });
  const page = await browser.newPage(desk.address());
  async function signInAs(account) {
    await page.getByRole('link', { name: 'Sign in with Example ID' }).click();
    await page.getByLabel('Account').fill(account);
    await press(page, 'Continue');
  }

  await page.goto('/admin/#/users');
  await signInAs('nobody');
  await page.getByText('cancelled or refused at your identity provider').waitFor();
  await shoot(page, 'sso-refused');
  await signInAs('owner');
  await page.getByLabel('First Company').check();
  await press(page, 'Sign in');
  await page.getByLabel('Two-factor code').fill(code());
  await shoot(page, 'sso-finish');
  await press(page, 'Sign in');

  expect(await page.getByRole('row', { name: owner.email }).innerText()).toMatch(/Yes\s+Yes/);
  await shoot(page, 'sso-users');
});
