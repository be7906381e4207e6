import { execFile, spawn, spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { hasCode, messageOf, OperatorError } from '../../errors.ts';
import { accountFor, createPrivateDirectory, type Account } from './account.ts';
import { moveIntoPlace, prepareBinaries } from './binaries.ts';

export const SUPERUSER = 'ledgerdesk';
/** Only names the socket's file: nothing listens on TCP. */
export const PORT = 5432;

const SOCKET_FILE = `.s.PGSQL.${PORT}`;
const MAX_SOCKET_PATH_BYTES = 100;
const ENVIRONMENT = { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' };

const clusterDirOf = (home: string) => path.join(home, 'cluster');
export const logFileOf = (home: string): string => path.join(home, 'postgres.log');

export async function initializeCluster(home: string, installed?: string): Promise<void> {
  const clusterDir = clusterDirOf(home);
  if (existsSync(clusterDir)) return;

  const account = accountFor(clusterDir);
  const draft = mkdtempSync(`${clusterDir}.`);
  createPrivateDirectory(draft, account);
  // Trusting every connection is safe because the only way in is a socket in a private folder.
  const options = [
    '--auth=trust',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ];
  // Trigram indexes take their idea of a letter from the C library. macOS has no C.UTF-8.
  options.push(`--lc-ctype=${process.platform === 'darwin' ? 'UTF-8' : 'C.UTF-8'}`);
  try {
    await promisify(execFile)(
      path.join(installed ?? prepareBinaries(home), 'initdb'),
      ['-D', draft, '-U', SUPERUSER, ...options],
      {
        ...account,
        cwd: home,
        env: ENVIRONMENT,
      },
    );
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    throw new OperatorError(
      `Cannot create the database in DATA_DIR: ${messageOf(error).trim().split('\n').at(-1)}`,
    );
  }
  moveIntoPlace(draft, clusterDir);
}

export interface Postmaster {
  pid: number;
  /** Empty until the server has opened its socket. */
  socketDir: string;
}

function readLockFile(home: string): Postmaster | undefined {
  try {
    const lines = readFileSync(path.join(clusterDirOf(home), 'postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(lines[0]), socketDir: lines[4] ?? '' };
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw new OperatorError(`The database in DATA_DIR belongs to another user: ${messageOf(error)}.`);
  }
}

function commandLineOf(pid: number): string {
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** The server that runs this cluster. After a crash, the lock file's process id may be anyone's. */
export function findPostmaster(home: string): Postmaster | undefined {
  const holder = readLockFile(home);
  return holder && commandLineOf(holder.pid).includes(clusterDirOf(home)) ? holder : undefined;
}

function isPrivateDirectory(directory: string, { uid = process.getuid?.() }: Account): boolean {
  const found = lstatSync(directory, { throwIfNoEntry: false });
  return found !== undefined && found.isDirectory() && found.uid === uid && (found.mode & 0o077) === 0;
}

/** After a crash it is the same as before, because running processes go on connecting there. */
function chooseSocketDir(home: string, account: Account): string {
  const inside = path.join(home, 'socket');
  const fits = Buffer.byteLength(path.join(inside, SOCKET_FILE)) <= MAX_SOCKET_PATH_BYTES;
  if (fits) return inside;

  const note = path.join(home, 'socket-path');
  const earlier = existsSync(note) ? readFileSync(note, 'utf8') : '';
  // Once that folder is gone, anyone may make one of its name.
  if (earlier && isPrivateDirectory(earlier, account)) return earlier;

  const fresh = mkdtempSync('/tmp/ledgerdesk-');
  writeFileSync(note, fresh);
  return fresh;
}

/** Starts the server in a session of its own, so that Ctrl-C reaches Ledgerdesk first. Resolves if it exits. */
export function launchPostmaster(home: string, installed?: string): Promise<void> {
  const clusterDir = clusterDirOf(home);
  const account = accountFor(clusterDir);
  const executable = path.join(installed ?? prepareBinaries(home), 'postgres');
  const socketDir = chooseSocketDir(home, account);
  createPrivateDirectory(socketDir, account);

  if (readLockFile(home) && !findPostmaster(home)) {
    rmSync(path.join(clusterDir, 'postmaster.pid'), { force: true });
    rmSync(path.join(socketDir, `${SOCKET_FILE}.lock`), { force: true });
  }

  const log = openSync(logFileOf(home), 'a', 0o600);
  const options = ['-D', clusterDir, '-p', String(PORT), '-h', '', '-k', `"${socketDir}"`, '-c', 'jit=off'];
  const child = spawn(executable, options, {
    ...account,
    cwd: home,
    env: ENVIRONMENT,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  child.unref();
  return new Promise((resolve) => child.once('exit', () => resolve()).once('error', () => resolve()));
}
