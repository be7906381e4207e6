import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, statSync } from 'node:fs';
import { link, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import tar from 'tar-stream';
import { messageOf, OperatorError } from '../errors.ts';
import { syncDirectory } from '../files/disk-store.ts';
import { sha256 } from '../secrets.ts';
import { SUMMARY_ENTRY, type Summary } from './format.ts';

/** Resolves once the entry is on its way to the disk, so that a slow disk holds the caller back. */
export type AddEntry = (name: string, content: Buffer | object) => Promise<void>;

export function checkDestination(file: string, mayOverwrite: boolean): void {
  const folder = path.dirname(file);
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new OperatorError(`There is no folder ${folder}.`);
  if (!existsSync(file)) return;
  if (!statSync(file).isFile()) throw new OperatorError(`${file} is not a file. Name the archive to write.`);
  if (!mayOverwrite) throw new OperatorError(`${file} already exists. Add --overwrite to replace it.`);
}

/** The archive has its name only once it is whole and on the disk. Its last entry vouches for all the others. */
export async function writeArchive(
  file: string,
  mayOverwrite: boolean,
  fill: (add: AddEntry) => Promise<Omit<Summary, 'sha256'>>,
): Promise<Summary> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.partial`;
  const pack = tar.pack();
  const output = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  // A stream that is destroyed while it opens still makes its file, after the pipeline has ended.
  const closed = new Promise<void>((resolve) => output.once('close', resolve));
  const failure = pipeline(pack, createGzip(), output).then(
    () => undefined,
    (error: unknown) => new OperatorError(`Cannot write ${file}: ${messageOf(error)}.`),
  );

  const checksums = createHash('sha256');
  const add: AddEntry = async (name, content) => {
    const bytes = Buffer.isBuffer(content) ? content : Buffer.from(`${JSON.stringify(content, null, 2)}\n`);
    checksums.update(`${sha256(bytes)}  ${name}\n`);
    try {
      await new Promise<void>((resolve, reject) => {
        pack
          .entry({ name, mode: 0o600 }, bytes, (error) => (error ? reject(error) : resolve()))
          .on('error', reject);
      });
    } catch (error) {
      throw (await failure) ?? error;
    }
  };

  try {
    const summary = { ...(await fill(add)), sha256: checksums.copy().digest('hex') };
    await add(SUMMARY_ENTRY, summary);
    pack.finalize();
    const error = await failure;
    if (error) throw error;

    await giveName(draft, file, mayOverwrite);
    await syncDirectory(path.dirname(file));
    return summary;
  } finally {
    pack.destroy();
    await closed;
    if (existsSync(draft)) await rm(draft);
  }
}

async function giveName(draft: string, file: string, mayOverwrite: boolean): Promise<void> {
  try {
    // Unlike a rename, a link cannot replace a file that appeared meanwhile.
    await link(draft, file);
  } catch {
    // The file exists, or its file system has no hard links.
    checkDestination(file, mayOverwrite);
    await rename(draft, file);
  }
}
