import { unzipSync } from 'fflate';
import { ApiError, invalidField, limitExceeded } from '../errors.ts';
import type { Archive } from './importer.ts';

const MAX_UNPACKED_BYTES = 100 * 1024 ** 2;
const MAX_FILES = 10_000;

export const isZip = (bytes: Buffer): boolean => bytes.subarray(0, 4).toString('latin1') === 'PK\x03\x04';

/** No file is unpacked past the size that it declares, so adding those up bounds the memory. */
export function unzip(bytes: Buffer): Archive {
  let [size, count] = [0, 0];
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize, size: packedSize }) {
        size += Math.max(originalSize, packedSize);
        if (size > MAX_UNPACKED_BYTES || ++count > MAX_FILES)
          throw limitExceeded(
            'unpacked size',
            `A zip or a workbook may unpack to ${MAX_UNPACKED_BYTES / 1024 ** 2} MB and ${MAX_FILES} files at most.`,
          );
        return !/\/$|(^|\/)(__MACOSX\/|\.[^/]+$)/.test(name);
      },
    });
    return new Map(
      Object.entries(files).map(([name, content]) => [name.replaceAll('\\', '/').normalize(), content]),
    );
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw invalidField('file', 'This zip or workbook is damaged, cut short or protected by a password.');
  }
}
