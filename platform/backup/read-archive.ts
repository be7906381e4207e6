import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import tar from 'tar-stream';
import { messageOf, OperatorError } from '../errors.ts';
import { sha256 } from '../secrets.ts';
import {
  damaged,
  FILE_ENTRY,
  folderOf,
  JOBS_FOLDER,
  parseManifest,
  parseSummary,
  SUMMARY_ENTRY,
  type Entry,
  type Manifest,
  type Summary,
} from './format.ts';

/** An entry is held whole. None that `backUp` writes comes near this. */
const MAX_ENTRY_BYTES = 512 * 1024 ** 2;

export interface Contents {
  manifest: Manifest;
  summary: Summary;
}

async function* entriesOf(file: string): AsyncGenerator<Entry> {
  const extract = tar.extract();
  const failure = pipeline(createReadStream(file), createGunzip(), extract).catch((error: unknown) => error);
  let error: unknown;
  try {
    for await (const entry of extract) {
      const { name, size = 0 } = entry.header;
      if (size > MAX_ENTRY_BYTES) throw damaged(`${JSON.stringify(name)} is too large`);
      yield { name, bytes: await buffer(entry) };
    }
    // The gzip checksum comes after the last entry.
    error = await failure;
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    extract.destroy();
    error = (await failure) ?? cause;
  } finally {
    extract.destroy();
  }

  if (!error) return;
  if (error instanceof Error && 'syscall' in error)
    throw new OperatorError(`Cannot read ${file}: ${error.message}.`);
  throw damaged(messageOf(error).replace(/\.$/, ''));
}

/**
 * Reads the whole archive and checks it, handing `use` each entry of rows, jobs or a file on the way.
 * Damage may show only at the end, so nothing that `use` does may count until this resolves.
 */
export async function readArchive(
  file: string,
  use: (entry: Entry) => Promise<void> | void,
): Promise<Contents> {
  const checksums = createHash('sha256');
  let manifest: Manifest | undefined;
  let summary: Summary | undefined;

  for await (const entry of entriesOf(file)) {
    if (summary) throw damaged(`it goes on after ${SUMMARY_ENTRY}`);
    if (manifest && entry.name === SUMMARY_ENTRY) {
      summary = parseSummary(entry);
      continue;
    }

    const digest = sha256(entry.bytes);
    checksums.update(`${digest}  ${entry.name}\n`);
    if (manifest) {
      checkEntry(manifest, entry.name, digest);
      await use(entry);
    } else {
      manifest = parseManifest(entry);
    }
  }

  if (!manifest || !summary) throw damaged(`it ends before ${SUMMARY_ENTRY}`);
  if (summary.sha256 !== checksums.digest('hex')) throw damaged('its checksum does not match');
  return { manifest, summary };
}

function checkEntry({ tables }: Manifest, name: string, digest: string): void {
  const named = FILE_ENTRY.exec(name)?.[1];
  if (named === digest) return;
  if (named) throw damaged(`${name} does not match its checksum`);
  if (![JOBS_FOLDER, ...tables.map(folderOf)].some((folder) => name.startsWith(folder)))
    throw damaged(`${JSON.stringify(name)} does not belong in it`);
}
