// `npm run freeze` records this version for later ones to honour; see CONTRIBUTING.md.
import { startVitest } from 'vitest/node';

await startVitest('test', [], { watch: false, include: ['test/releases/record.ts'] });
