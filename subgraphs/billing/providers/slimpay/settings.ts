import { z } from 'zod';
import type { Parsed } from '../../../../platform/graphql/arguments.ts';
import { line } from '../../../../platform/input/fields.ts';
import type { Connection } from '../adapter.ts';
import { credential } from '../fields.ts';

export const settings = {
  appName: credential.regex(/^[^:]+$/, 'An app name has no colon.'),
  creditorReference: line(35),
  takesVerify: z
    .boolean()
    .optional()
    .describe('Whether SlimCollect Verify, a mandate with no payment, is enabled. True by default.'),
  takesPay: z
    .boolean()
    .optional()
    .describe('Whether SlimCollect Pay, a transfer that also gives a mandate, is enabled. True by default.'),
  signsPayMandates: z
    .boolean()
    .optional()
    .describe('Whether the customer signs the mandate that SlimCollect Pay gives. True by default.'),
};

export const secrets = {
  appSecret: credential,
  webhookSecret: credential.optional().describe('With it, a webhook that is not signed is refused.'),
};

export type Settings = Parsed<typeof settings>;
export type SlimPay = Connection<Settings & Parsed<typeof secrets>>;
