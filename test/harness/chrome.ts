import { spawnSync } from 'node:child_process';

/** The headless shell needs less processor time than a full browser. */
const INSTALLED = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const runs = (program) => Boolean(program) && spawnSync(program, ['--version']).status === 0;
const onPath = (name) => spawnSync('which', [name], { encoding: 'utf8' }).stdout?.trim();

/** Chrome from `CHROME_PATH`, else from `PATH`. A Linux machine that has none gets the copy in an npm package. */
export async function findChrome() {
  const installed = process.env.CHROME_PATH || INSTALLED.map(onPath).find(runs);
  if (installed || process.platform !== 'linux') return installed;
  const { default: packaged } = await import('@sparticuz/chromium');
  return [await packaged.executablePath()].find(runs);
}
