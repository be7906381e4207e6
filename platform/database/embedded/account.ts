import { spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { OperatorError } from '../../errors.ts';
import { isRoot } from '../../settings/data-dir.ts';

/** Whom PostgreSQL runs as. Empty means whoever runs Ledgerdesk. */
export type Account = { uid: number; gid: number } | { uid?: undefined; gid?: undefined };

const CANDIDATES = ['ledgerdesk', 'postgres', 'nobody'];

/** PostgreSQL refuses to run as root, so root borrows the cluster's owner or an unprivileged account. */
export function accountFor(clusterDir: string): Account {
  if (!isRoot()) return {};

  if (existsSync(clusterDir)) {
    const { uid, gid } = statSync(clusterDir);
    if (uid !== 0) return { uid, gid };
  }
  for (const name of CANDIDATES) {
    const [uid, gid] = ['-u', '-g'].map((flag) =>
      Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout),
    );
    if (uid && gid) return { uid, gid };
  }
  throw new OperatorError(
    `PostgreSQL cannot run as root, and none of the users ${CANDIDATES.join(', ')} exists.`,
  );
}

export function createPrivateDirectory(directory: string, account: Account): void {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  if (account.uid !== undefined) chownSync(directory, account.uid, account.gid);
}
