// Brings a checkout up to date and then becomes the `ledgerdesk` command, so that signals reach it directly.
import './build.js';

await import(new URL('../../dist/server/cli/main.js', import.meta.url).href);
