import { z } from 'zod';
import { checkComplete } from './providers.ts';

export interface SingleSignOnSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** The words on the sign-in page's button. */
  label: string | undefined;
  /** Takes an address as verified where the provider does not say whether it is. */
  trustsEmail: boolean;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function isIssuer(value: string): boolean {
  if (!URL.canParse(value)) return false;
  const { protocol, hostname, username, password, search, hash } = new URL(value);
  const isPrivate = protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));
  return isPrivate && !(username || password || search || hash);
}

export const singleSignOnVariables = {
  OIDC_ISSUER: z
    .string()
    .refine(isIssuer, 'must look like https://login.example.com, and may use http only on loopback')
    // Given the document's own address, the client library would not check whose it is.
    .refine((value) => !value.includes('/.well-known/'), 'must be the issuer, without /.well-known/')
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_LABEL: z.string().max(60, 'must have at most 60 characters').optional(),
  OIDC_TRUST_EMAIL: z.enum(['on', 'off'], 'must be "on" or "off"').optional(),
};

type Given = z.output<z.ZodObject<typeof singleSignOnVariables>>;

export function singleSignOnOf(given: Given): SingleSignOnSettings | undefined {
  checkComplete(given, 'OIDC_', ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET']);
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = given;
  return issuer && clientId && clientSecret
    ? {
        issuer,
        clientId,
        clientSecret,
        label: given.OIDC_LABEL,
        trustsEmail: given.OIDC_TRUST_EMAIL === 'on',
      }
    : undefined;
}
