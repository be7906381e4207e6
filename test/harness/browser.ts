import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { PASSWORD } from './desk.ts';

const openRequests = new WeakMap();

/** One browser for the tests of a file. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    if (!inject('chrome')) throw new Error('No Chrome runs here. Install one, or set CHROME_PATH.');
    // No name resolves, so neither a page nor the browser itself can reach past the loopback address.
    const args = [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--disable-gpu',
      '--disable-smooth-scrolling',
    ];
    browser = await chromium.launch({ executablePath: inject('chrome'), args });
  });
  afterAll(() => browser?.close());

  /** A page with cookies of its own. An uncaught error in it fails the test. */
  async function newPage(baseURL, options = {}) {
    const context = await browser.newContext({
      baseURL,
      viewport: { width: 1360, height: 900 },
      locale: 'en-GB',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(20_000);
    const page = await context.newPage();
    const open = new Set();
    openRequests.set(page, open);
    page.on('request', (request) => open.add(request));
    for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => open.delete(request));
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    return page;
  }

  /** The back office at `route`, signed in as one of a desk's users. */
  async function openAs(user, route = '/', options = {}) {
    const page = await newPage(user.address(), options);
    const response = await page.request.post('/auth/sign-in', {
      data: { email: user.email, password: PASSWORD },
    });
    expect(response.status()).toBe(200);
    await page.goto(`/admin/#${route}`);
    return page;
  }

  return { newPage, openAs };
}

/** Waits until a screen has loaded: no request is open, nothing is loading, and its text has stopped changing. */
export async function settled(page, pause = 80) {
  for (let last, steady = 0; steady < 3;) {
    await page.waitForTimeout(pause);
    const text = await page.locator('#main-content').innerText();
    const isLoading =
      openRequests.get(page).size > 0 ||
      (await page.locator('.RaLoading-root, .MuiSkeleton-root').count()) > 0;
    steady = text && text === last && !isLoading ? steady + 1 : 0;
    last = text;
  }
}

/** `within` is a selector. Axe is put in a page once, because that takes longer than a check. */
export async function seriousAccessibilityProblems(page, within = 'html') {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    async (selector) =>
      (await globalThis.axe.run(selector, { resultTypes: ['violations'], iframes: false, preload: false }))
        .violations,
    within,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** Keeps a picture of the page, if `SCREENSHOTS` names a folder. */
export async function shoot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}
