import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createConnection } from 'node:net';
import { userInfo } from 'node:os';
import path from 'node:path';
import { ImapFlow } from 'imapflow';
import { afterAll, beforeAll } from 'vitest';
import { createDirectory } from './database.ts';
import { freePorts } from './ports.ts';

const DOVECOT = '/usr/sbin/dovecot';
const NOTE = 'IMAP tests need Dovecot 2.3: apt-get install dovecot-imapd';

export const IMAP_PASSWORD = 'imap-secret';

export const hasDovecot =
  existsSync('/usr/lib/dovecot/imap') && execFileSync(DOVECOT, ['--version']).toString().startsWith('2.3.');
if (!hasDovecot && process.env.CI) throw new Error(`${NOTE}. CI may not skip them.`);
if (!hasDovecot) console.warn(`Skipped. ${NOTE}.`);

function configuration({ directory, port, tlsPort, certificate, key }) {
  const { uid, gid, username } = userInfo();
  const group = execFileSync('id', ['-gn']).toString().trim();
  const unprivileged = `
    default_internal_user = ${username}
    default_internal_group = ${group}
    default_login_user = ${username}`;
  return `
    ${uid === 0 ? '' : unprivileged}
    base_dir = ${directory}/run
    state_dir = ${directory}/state
    log_path = ${directory}/log
    protocols = imap
    listen = 127.0.0.1
    ssl_cert = <${certificate}
    ssl_key = <${key}
    disable_plaintext_auth = no
    auth_failure_delay = 0
    first_valid_uid = 1
    mail_location = maildir:~/Maildir
    mail_fsync = never
    passdb {
      driver = static
      args = password=${IMAP_PASSWORD} nodelay=y
    }
    userdb {
      driver = static
      args = uid=${uid || 65534} gid=${gid || 65534} home=${directory}/mail/%u
    }
    service anvil {
      chroot =
      unix_listener anvil-auth-penalty {
        mode = 0
      }
    }
    service imap-login {
      chroot =
      inet_listener imap {
        port = ${port}
      }
      inet_listener imaps {
        port = ${tlsPort}
      }
    }
  `;
}

async function waitForGreeting({ port, directory }, child) {
  for (let attempt = 0; attempt < 400 && child.exitCode === null; attempt++) {
    const socket = createConnection(port, '127.0.0.1');
    const isUp = await once(socket, 'data').catch(() => false);
    socket.destroy();
    if (isUp) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const log = path.join(directory, 'log');
  throw new Error(`Dovecot did not start. ${existsSync(log) ? readFileSync(log, 'utf8') : ''}`);
}

/** A new user, whose folder the test reads and fills over IMAP. */
function createAccount({ port }) {
  const user = `user-${randomUUID().slice(0, 8)}`;
  async function session(work) {
    const auth = { user, pass: IMAP_PASSWORD };
    const client = new ImapFlow({
      host: '127.0.0.1',
      port,
      secure: false,
      doSTARTTLS: false,
      auth,
      logger: false,
    });
    await client.connect();
    return work(client).finally(() => client.logout());
  }

  return {
    session,
    settings: {
      intake: 'IMAP',
      imapHost: '127.0.0.1',
      imapPort: port,
      imapSecurity: 'NONE',
      imapUsername: user,
      imapPassword: IMAP_PASSWORD,
    },
    deliver: (raw, { flags = [], folder = 'INBOX' } = {}) =>
      session((client) => client.append(folder, raw, flags)),
    unseen: () => session(async (client) => (await client.status('INBOX', { unseen: true })).unseen),
  };
}

/** The system's Dovecot, run on loopback from a temporary folder. Its certificate is for `localhost` alone. */
export function useDovecot() {
  const dovecot = { createAccount: () => createAccount(dovecot) };
  if (!hasDovecot) return dovecot;
  let child, exited;

  beforeAll(async () => {
    const directory = createDirectory('ledgerdesk-imap-');
    const [certificate, key, file, mail] = ['cert.pem', 'key.pem', 'dovecot.conf', 'mail'].map((name) =>
      path.join(directory, name),
    );
    const [port, tlsPort] = await freePorts(2);
    Object.assign(dovecot, { directory, port, tlsPort, certificate, key });
    const request =
      'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'pipe' });
    mkdirSync(mail);
    chmodSync(mail, 0o777);
    writeFileSync(file, configuration(dovecot));

    child = spawn(DOVECOT, ['-F', '-c', file], { stdio: ['ignore', 'ignore', 'inherit'] });
    exited = once(child, 'exit');
    await waitForGreeting(dovecot, child);
  });
  afterAll(async () => {
    child?.kill();
    await exited;
    if (dovecot.directory) rmSync(dovecot.directory, { recursive: true, force: true });
  });
  return dovecot;
}
