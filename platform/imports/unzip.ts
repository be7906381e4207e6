import { inflateRawSync } from 'node:zlib';
import { ApiError, invalidField, limitExceeded } from '../errors.ts';
import type { Archive } from './importer.ts';

// fflate goes on inflating a file past the size that it declares, for as long as its maker likes. zlib stops.

const MAX_UNPACKED_BYTES = 100 * 1024 ** 2;
const MAX_FILES = 10_000;
const [STORED, DEFLATED] = [0, 8];
const [HAS_PASSWORD, HAS_UTF8_NAME] = [0x1, 0x800];
const IN_ZIP64 = 0xffffffff;

interface Entry {
  name: string;
  flags: number;
  method: number;
  size: number;
  packedSize: number;
  offset: number;
}

export const isZip = (bytes: Buffer): boolean => bytes.subarray(0, 4).toString('latin1') === 'PK\x03\x04';

const longAt = (bytes: Buffer, at: number) => Number(bytes.readBigUInt64LE(at));

function directoryOf(zip: Buffer): { count: number; start: number } {
  const end = zip.lastIndexOf('PK\x05\x06', -22);
  if (end < 20 || zip.toString('latin1', end - 20, end - 16) !== 'PK\x06\x07')
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  const end64 = longAt(zip, end - 12);
  return { count: longAt(zip, end64 + 32), start: longAt(zip, end64 + 48) };
}

/** Replaces each figure that is too large for its place by the next one in the Zip64 extra field. */
function widened(figures: number[], extra: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return figures.map((figure) => (figure === IN_ZIP64 ? longAt(extra, (at += 8) - 4) : figure));
}

function* entriesOf(zip: Buffer): Generator<Entry> {
  const { count, start } = directoryOf(zip);
  for (let index = 0, at = start; index < count; index++) {
    if (zip.toString('latin1', at, at + 4) !== 'PK\x01\x02') throw new Error('No entry is here.');
    const flags = zip.readUInt16LE(at + 8);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const figures = [24, 20, 42].map((place) => zip.readUInt32LE(at + place));
    const [size = 0, packedSize = 0, offset = 0] = widened(figures, zip.subarray(nameEnd, extraEnd));
    const name = zip.toString(flags & HAS_UTF8_NAME ? 'utf8' : 'latin1', at + 46, nameEnd);
    yield { name, flags, method: zip.readUInt16LE(at + 10), size, packedSize, offset };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

function contentOf(zip: Buffer, { flags, method, size, packedSize, offset }: Entry): Buffer {
  if (flags & HAS_PASSWORD || (method !== STORED && method !== DEFLATED)) throw new Error('Not readable.');
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const isPacked = method === DEFLATED && packedSize > 0;
  const content = isPacked
    ? inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 })
    : packed;
  if (content.length !== size) throw new Error('Not the declared size.');
  return content;
}

/** The declared sizes are added up before anything is unpacked, and no file is unpacked past its own. */
export function unzip(zip: Buffer): Archive {
  try {
    const entries: Entry[] = [];
    let total = 0;
    for (const entry of entriesOf(zip)) {
      total += Math.max(entry.size, entry.packedSize);
      if (total > MAX_UNPACKED_BYTES || entries.push(entry) > MAX_FILES)
        throw limitExceeded(
          'unpacked size',
          `A zip or a workbook may unpack to ${MAX_UNPACKED_BYTES / 1024 ** 2} MB and ${MAX_FILES} files at most.`,
        );
    }
    return new Map(
      entries
        .filter(({ name }) => !/\/$|(^|\/)(__MACOSX\/|\.[^/]+$)/.test(name))
        .map((entry) => [entry.name.replaceAll('\\', '/').normalize(), contentOf(zip, entry)]),
    );
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw invalidField('file', 'This zip or workbook is damaged, cut short or protected by a password.');
  }
}
