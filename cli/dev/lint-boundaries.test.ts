import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { boundaries } from './lint-boundaries.js';
import { ROOT } from './steps.js';

const config = {
  files: ['**/*.ts'],
  plugins: { boundaries },
  rules: { 'boundaries/imports': 'error', 'boundaries/tables': 'error' },
};
const brokenRules = (file, code) =>
  new Linter({ cwd: ROOT }).verify(code, config, `${ROOT}${file}`).map(({ ruleId }) => ruleId);

describe('the import direction', () => {
  it.each([
    ['cli/serve.ts', '../gateway/index.ts'],
    ['cli/serve.ts', '../subgraphs/support/index.ts'],
    ['gateway/index.ts', '../platform/errors.ts'],
    ['subgraphs/support/index.ts', '../../platform/mail/outbox.ts'],
    ['subgraphs/support/mail/file.ts', '../tickets/ticket.ts'],
    ['platform/errors.ts', 'graphql'],
  ])('lets %s import %s', (file, source) => {
    expect(brokenRules(file, `import '${source}';`)).toEqual([]);
  });

  it.each([
    ['platform/errors.ts', '../gateway/index.ts'],
    ['platform/errors.ts', '../subgraphs/directory/index.ts'],
    ['gateway/index.ts', '../subgraphs/directory/index.ts'],
    ['gateway/index.ts', '../cli/serve.ts'],
    ['subgraphs/support/index.ts', '../billing/index.ts'],
    ['cli/serve.ts', '../subgraphs/support/tickets/ticket.ts'],
    ['cli/serve.ts', '../test/fakes/smtp.ts'],
    ['admin/main.ts', '../platform/errors.ts'],
  ])('stops %s from reaching %s, however it is written', (file, source) => {
    for (const code of [
      `import '${source}';`,
      `export * from '${source}';`,
      `export { name } from '${source}';`,
      `await import('${source}');`,
    ]) {
      expect(brokenRules(file, code)).toEqual(['boundaries/imports']);
    }
  });
});

describe('the ownership of tables', () => {
  it.each([
    ['subgraphs/support/a.ts', 'tx.db.ticket.create()'],
    ['subgraphs/support/a.ts', 'db.customer.findMany()'],
    ['subgraphs/directory/a.ts', 'tx.db.notification.updateMany()'],
    ['subgraphs/directory/sign-in/a.ts', 'database.unscoped.user.findMany()'],
  ])('lets %s run %s', (file, code) => {
    expect(brokenRules(file, code)).toEqual([]);
  });

  it.each([
    ['subgraphs/support/a.ts', 'tx.db.invoice.findMany()'],
    ['subgraphs/support/a.ts', 'tx.db.customer.updateMany()'],
    ['subgraphs/billing/a.ts', 'db.auditEntry.create()'],
    ['subgraphs/support/a.ts', 'database.unscoped.ticket.findMany()'],
    ['subgraphs/support/a.ts', 'database.pool.query()'],
    ['gateway/a.ts', 'database.unscoped.user.findMany()'],
  ])('stops %s from running %s', (file, code) => {
    expect(brokenRules(file, code)).toEqual(['boundaries/tables']);
  });
});
