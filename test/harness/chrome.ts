import { spawnSync } from 'node:child_process';

const INSTALLED = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];

const runs = (program) => spawnSync(program, ['--version']).status === 0;
const onPath = (name) => spawnSync('which', [name], { encoding: 'utf8' }).stdout?.trim();

/**
 * Chrome from `CHROME_PATH`; else the headless one inside an npm package, which needs less processor time
 * than a full one but runs on Linux only; else one from `PATH`.
 */
export async function findChrome() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const packaged =
    process.platform === 'linux' && (await (await import('@sparticuz/chromium')).default.executablePath());
  return packaged && runs(packaged) ? packaged : INSTALLED.map(onPath).find(Boolean);
}
