// `npm run conformance -- DIR [name…]` runs the public files in DIR against the product.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { startVitest } from 'vitest/node';

const [directory, ...names] = process.argv.slice(2);
if (!directory || !existsSync(directory)) {
  console.error('Name the folder of public test files: npm run conformance -- DIR');
  process.exit(1);
}

process.env.CONFORMANCE_DIR = path.resolve(directory);
await startVitest('test', names, { watch: false, include: ['test/conformance/*.conformance.ts'] });
