import { z } from 'zod';
import type { Parsed } from '../../../../platform/graphql/arguments.ts';
import { line } from '../../../../platform/input/fields.ts';
import type { Connection } from '../adapter.ts';
import { credential } from '../fields.ts';

const template = line(10).regex(/^\d+$/, 'A template id has only digits.');

export const settings = {
  templateId: template.describe('The template (`ct`) of CORE mandates, links, invoices and transfers.'),
  b2bTemplateId: template.nullish().describe('The template of B2B mandates, if you take them.'),
  identificationTemplateId: template.nullish().describe('A template of type IDENT, for iDIN and itsme.'),
  takesLinks: z.boolean().optional().describe('Whether the template has a payment gateway. True by default.'),
  submitsBatches: z
    .boolean()
    .optional()
    .describe("Submits debits to the bank at once, and not with Twikey's nightly batch. True by default."),
};

export const secrets = {
  apiKey: credential.describe('A key that nothing else uses, since each key has one position in each feed.'),
  privateKey: line(200)
    .regex(/^([\da-f]{2})+$/i, 'Give the private key in hexadecimal, as Twikey shows it.')
    .nullish()
    .describe('For the one-time code of enhanced security.'),
  salt: credential.nullish().describe('Of the one-time code, if it is not `own`.'),
  websiteKey: credential.nullish().describe('Signs the exit URL.'),
};

export type Settings = Parsed<typeof settings>;
export type Twikey = Connection<Settings & Parsed<typeof secrets>>;
