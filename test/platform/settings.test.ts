import { readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { useEmbeddedServer } from '../../platform/database/embedded/server.ts';
import { loadSettings } from '../../platform/settings/settings.ts';
import { createDirectory } from '../harness/database.ts';

const DATA_DIR = createDirectory();
afterAll(() => rmSync(DATA_DIR, { recursive: true }));

describe('settings', () => {
  it('need nothing set, take empty for unset, and keep one private secret', () => {
    const settings = loadSettings({ DATA_DIR, PORT: '' });

    expect(settings).toMatchObject({
      host: '127.0.0.1',
      publicUrl: 'http://127.0.0.1:4000',
      hasRateLimits: true,
    });
    expect(loadSettings({ DATA_DIR }).secretKey).toBe(settings.secretKey);
    expect(statSync(path.join(DATA_DIR, 'secret-key')).mode & 0o777).toBe(0o600);
  });

  it('tidy addresses', () => {
    const given = {
      PUBLIC_URL: 'https://Desk.example/',
      CORS_ORIGINS: 'https://a.example/, http://b.example:81',
    };
    expect(loadSettings({ DATA_DIR, ...given })).toMatchObject({
      publicUrl: 'https://desk.example',
      mailFrom: 'ledgerdesk@desk.example',
      corsOrigins: ['https://a.example', 'http://b.example:81'],
    });
  });

  it.each([
    ['PORT', 'eighty'],
    ['PORT', '65536'],
    ['HOST', 'two words'],
    ['PUBLIC_URL', 'desk.test'],
    ['PUBLIC_URL', 'https://desk.test/path'],
    ['DATABASE_URL', 'mysql://user:hunter2@db'],
    ['SECRET_KEY', 'hunter2'],
    ['SMTP_URL', 'user:hunter2@mail'],
    ['SMTP_URL', 'smtp:hunter2'],
    ['MAIL_FROM', 'Desk <desk@a.test>'],
    ['CORS_ORIGINS', '*'],
    ['TRUSTED_PROXIES', 'proxy'],
    ['RATE_LIMITS', 'false'],
    ['LOG_LEVEL', 'loud'],
  ])('name %s when it is %s, in one line that does not repeat the value', (name, value) => {
    const load = () => loadSettings({ DATA_DIR, [name]: value });
    expect(load).toThrow(new RegExp(`^${name} must [^\\n]+$`));
    expect(load).not.toThrow(value);
  });
});

it('refuses a POSTGRES_BIN that holds no PostgreSQL 18, before it touches the data', async () => {
  await expect(useEmbeddedServer(DATA_DIR, DATA_DIR)).rejects.toThrow(
    /^POSTGRES_BIN .* no postgres that runs/,
  );
  expect(readdirSync(DATA_DIR)).not.toContain('postgres');
});
