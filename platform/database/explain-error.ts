import { z } from 'zod';
import { conflict, type ApiError } from '../errors.ts';
import { inWords } from '../names.ts';

const violation = z.object({
  meta: z.object({
    modelName: z.string().default('record'),
    driverAdapterError: z.object({
      cause: z.object({ originalCode: z.string(), originalMessage: z.string() }),
    }),
  }),
});

const UNIQUE = '23505';
const FOREIGN_KEY = '23503';
const RESTRICT = '23001';

/** Words a broken constraint for the caller. Constraints decide, so that two racing writers cannot both pass. */
export function explainDatabaseError(error: unknown): ApiError | undefined {
  const meta = violation.safeParse(error).data?.meta;
  if (!meta) return undefined;
  const { originalCode, originalMessage } = meta.driverAdapterError.cause;
  const noun = inWords(meta.modelName);
  // PostgreSQL may speak another language, but it always quotes the constraint, which Prisma names
  // `<table>_organization_id_<columns>_key` or `…_fkey`.
  const [, table, columns] = /(\w+?)_organization_id_(\w+)_f?key/.exec(originalMessage) ?? [];

  if (originalCode === UNIQUE) {
    const column = columns ?? /_([a-z]+)_key/.exec(originalMessage)?.[1] ?? 'value';
    const field = column.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
    return conflict(`Another ${noun} already has this ${inWords(column)}.`, field);
  }
  if (table && (originalCode === RESTRICT || originalCode === FOREIGN_KEY)) {
    const isDelete =
      originalCode === RESTRICT || /update|delete/i.test(originalMessage.replace(/^insert or update/, ''));
    return conflict(
      isDelete
        ? `This ${noun} is still used by ${inWords(table)}.`
        : `The ${inWords(columns ?? 'record').replace(/ id$/, '')} of this ${noun} no longer exists.`,
    );
  }
  return undefined;
}
