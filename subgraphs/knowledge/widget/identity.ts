import { errors, jwtVerify } from 'jose';
import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { unauthenticated } from '../../../platform/errors.ts';
import { blankable, email, line } from '../../../platform/input/fields.ts';
import { decrypt } from '../../../platform/secrets.ts';
import { currentWidgetSettings } from './settings.ts';

const MAX_SEGMENT_CHARACTERS = 100;

export const segment = line(MAX_SEGMENT_CHARACTERS).toLowerCase();

const claims = z.object({
  sub: blankable(z.coerce.string().pipe(line(200))),
  email,
  name: blankable(line(200)),
  segment: blankable(segment),
});

/** Who the host says that its user is, under its signature. */
export type Identity = z.output<typeof claims>;

function causeOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'has expired';
  if (error instanceof errors.JWTClaimValidationFailed) return `has no valid "${error.claim}" claim`;
  if (error instanceof errors.JWSSignatureVerificationFailed) return 'is not signed with the identity secret';
  return 'is not a JSON Web Token signed with HS256';
}

/** Throws `UNAUTHENTICATED`, with the cause, for anything but a current token under the organisation's secret. */
export async function verifyIdentity(context: Context, token: string): Promise<Identity> {
  const { identitySecret } = await currentWidgetSettings(context);
  if (!identitySecret) throw unauthenticated('No identity secret has been made in the widget settings.');

  const key = Buffer.from(decrypt(context.services.settings.secretKey, identitySecret));
  const { payload } = await jwtVerify(token, key, {
    algorithms: ['HS256'],
    requiredClaims: ['exp'],
    currentDate: context.clock.now(),
  }).catch((error: unknown) => {
    throw unauthenticated(`The identity token ${causeOf(error)}.`);
  });

  const { data, error } = claims.safeParse(payload);
  if (!data)
    throw unauthenticated(`The identity token has no valid "${String(error.issues[0]?.path[0])}" claim.`);
  return data;
}
