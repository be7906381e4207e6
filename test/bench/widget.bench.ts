import { chromium } from 'playwright-core';
import { findChrome } from '../harness/chrome.ts';
import { startHostSite } from '../harness/host-site.ts';
import { addArticles, writer } from './articles.ts';
import { summarize } from './statistics.ts';

export const title = 'opening the help widget on a page of another origin, until its articles are painted';

const ROUNDS = 20;
const ARTICLES = 1000;

/** In the page: loads the script if it is given one, opens the widget, and waits for the frame that shows the tree. */
async function timeOpening(source) {
  const { document, requestAnimationFrame, MutationObserver, trustedTypes } = globalThis;
  const start = performance.now();
  if (source)
    await new Promise((onload) => {
      const src = trustedTypes.createPolicy('bench', { createScriptURL: String }).createScriptURL(source);
      document.head.append(Object.assign(document.createElement('script'), { src, onload }));
    });
  const widget = document.querySelector('kb-widget');
  widget.open();
  while (!widget.shadowRoot.querySelector('summary'))
    await new Promise((resolve) =>
      new MutationObserver(resolve).observe(widget.shadowRoot, { childList: true, subtree: true }),
    );
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const elapsed = performance.now() - start;
  widget.close();
  return elapsed;
}

export default async function measure({ startServer }) {
  const { address, connection, run } = await startServer();
  await addArticles(connection, writer(7), 0, ARTICLES);
  const ids = (await run('{ articles(first: 3) { nodes { id } } }')).articles.nodes.map(({ id }) => id);
  await run(
    'mutation ($ids: [ID!]!) { createSuggestionRule(input: { route: "/*", articleIds: $ids }) { id } }',
    { ids },
  );

  const site = await startHostSite(address, ['bench']);
  const browser = await chromium.launch({
    executablePath: await findChrome(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu'],
  });
  const source = `${address}/api/kb/widget.js?org=bench`;
  const [pages, cold, nextPage, again] = [[], [], [], []];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const context = await browser.newContext();
      const page = await context.newPage();
      await page.goto(`${site.address}/first`);
      pages.push(await page.evaluate(() => performance.getEntriesByType('navigation')[0].loadEventStart));
      cold.push(await page.evaluate(timeOpening, source));
      again.push(await page.evaluate(timeOpening));
      await page.goto(`${site.address}/second`);
      nextPage.push(await page.evaluate(timeOpening, source));
      await context.close();
    }
  } finally {
    await browser.close();
    site.stop();
  }

  const row = (opening, samples, target) => ({
    opening,
    articles: ARTICLES,
    'p50 ms': summarize(samples).p50,
    'p95 ms': summarize(samples).p95,
    'target ms': target,
    'p50 / bare host page': Number((summarize(samples).p50 / summarize(pages).p50).toFixed(1)),
  });
  return [
    row('cold: empty cache, with the script', cold, 300),
    row('warm: the next page, script cached', nextPage, 100),
    row('warm: again on the same page', again, 100),
  ];
}
