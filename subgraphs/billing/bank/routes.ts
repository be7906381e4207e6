import { z } from 'zod';
import { invalidField } from '../../../platform/errors.ts';
import { parseInput } from '../../../platform/input/define.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { importBankFile } from './import-file.ts';

const MAX_FILE_BYTES = 20 * 1024 * 1024;

const options = z.object({ dryRun: z.stringbool('Give true or false.').default(false) });

export const bankImportRoute: Route = {
  method: 'POST',
  path: '/api/import/bank-statements',
  permission: 'billing:write',
  rawBody: { limitName: 'bank file size', maxBytes: MAX_FILE_BYTES },
  handle(context, { body, query }) {
    if (!Buffer.isBuffer(body) || body.length === 0) throw invalidField('file', 'Send the file as the body.');
    return importBankFile(context, body, parseInput(options, query).dryRun);
  },
};
