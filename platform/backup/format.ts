import { z } from 'zod';
import { OperatorError } from '../errors.ts';
import { deriveKey } from '../secrets.ts';

/** Every later version must read this one, so what `docs/backup.md` says of it never changes. */
export const FORMAT = 1;

export const MANIFEST_ENTRY = 'manifest.json';
export const SUMMARY_ENTRY = 'summary.json';
export const JOBS_FOLDER = 'jobs/';
export const FILES_FOLDER = 'files/';

/** Bytes are kept under their digest, so a file's name is also its checksum. */
export const FILE_ENTRY = /^files\/[0-9a-f-]{36}\/[0-9a-f]{2}\/([0-9a-f]{64})$/;

const count = z.int().nonnegative();
const relation = { schema: z.string(), name: z.string() };

const manifestShape = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  createdAt: z.string(),
  secretKeyFingerprint: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string(), appliedAt: z.string() })).min(1),
  tables: z.array(z.object({ ...relation, columns: z.array(z.string()), rows: count })),
  sequences: z.array(z.object({ ...relation, lastValue: z.string(), isCalled: z.boolean() })),
  jobs: count,
});

const summaryShape = z.object({ sha256: z.string(), files: count, skippedFiles: z.array(z.string()) });

export type Manifest = z.infer<typeof manifestShape>;
export type Summary = z.infer<typeof summaryShape>;
export type Table = Manifest['tables'][number];
export type Sequence = Manifest['sequences'][number];

export interface Entry {
  name: string;
  bytes: Buffer;
}

export const folderOf = ({ schema, name }: Table): string => `tables/${schema}.${name}/`;

export const fingerprintOf = (secretKey: string): string =>
  deriveKey(secretKey, 'backup fingerprint').toString('hex');

export function damaged(reason: string): OperatorError {
  return new OperatorError(`The archive is damaged or incomplete: ${reason}.`);
}

export function tooNew(reason: string): OperatorError {
  return new OperatorError(`The archive is from a later Ledgerdesk (${reason}). Upgrade this one.`);
}

function parse<Shape extends z.ZodType>({ name, bytes }: Entry, shape: Shape): z.infer<Shape> {
  try {
    return shape.parse(JSON.parse(bytes.toString()));
  } catch {
    throw damaged(`its ${name} cannot be read`);
  }
}

export function parseManifest(entry: Entry): Manifest {
  if (entry.name !== MANIFEST_ENTRY)
    throw new OperatorError(`This is not a Ledgerdesk archive: it does not begin with ${MANIFEST_ENTRY}.`);
  const { format } = parse(entry, z.object({ format: z.int() }));
  if (format > FORMAT) throw tooNew(`it has format ${format}`);
  return parse(entry, manifestShape);
}

export const parseSummary = (entry: Entry): Summary => parse(entry, summaryShape);
