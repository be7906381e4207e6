import { build, COMPILE, GENERATE, install } from './steps.js';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Ledgerdesk needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

try {
  await install();
  await build(GENERATE);
  if (!process.argv.includes('--generate-only')) await build(COMPILE);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(1);
}
