import { z } from 'zod';
import { SECOND } from '../clock.ts';
import { checkComplete } from './providers.ts';

export interface S3Settings {
  endpoint: string;
  bucket: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
  /** How long the store may keep a caller waiting. */
  timeoutMs: number;
}

const TIMEOUT_RANGE = 'must be a whole number from 1 to 30';

export const storageVariables = {
  S3_URL: z.url({ protocol: /^https?$/, error: 'must look like https://s3.example.com' }).optional(),
  S3_BUCKET: z.string().optional(),
  S3_REGION: z.string().optional(),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  // An upload happens inside a transaction, which has a minute.
  S3_TIMEOUT_SECONDS: z
    .string()
    .regex(/^([1-9]|[12]\d|30)$/, TIMEOUT_RANGE)
    .optional(),
};

type Given = z.output<z.ZodObject<typeof storageVariables>>;

export function s3Of(given: Given): S3Settings | undefined {
  checkComplete(given, 'S3_', ['S3_URL', 'S3_BUCKET', 'S3_ACCESS_KEY_ID', 'S3_SECRET_ACCESS_KEY']);
  const { S3_URL: endpoint, S3_BUCKET: bucket } = given;
  const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = given;
  const timeoutMs = Number(given.S3_TIMEOUT_SECONDS ?? 15) * SECOND;
  return endpoint && bucket && accessKeyId && secretAccessKey
    ? { endpoint, bucket, region: given.S3_REGION ?? 'us-east-1', accessKeyId, secretAccessKey, timeoutMs }
    : undefined;
}
