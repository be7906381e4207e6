import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { input } from '../../../platform/input/define.ts';
import { blankable, language, line } from '../../../platform/input/fields.ts';
import { segment, verifyIdentity, type Identity } from './identity.ts';

export const route = line(500);

export const visitorInput = input('HelpVisitorInput', 'Who asks for help, and from where.', {
  visitId: blankable(line(64)).describe(
    'Any random text that stays the same for one visit. Analytics group by it.',
  ),
  route: blankable(route).describe("The path of the host's page, like /settings/billing."),
  segment: blankable(segment).describe('A kind of user, like `enterprise`. A signed one takes its place.'),
  locale: blankable(language),
  identityToken: blankable(line(4000)).describe(
    'A JSON Web Token that the host signed with the identity secret.',
  ),
}).optional();

/** Only `identity` is proved. The rest is what the visitor's browser says. */
export interface Visitor {
  visitId: string | null;
  route: string | null;
  segment: string | null;
  locale: string | null;
  identity: Identity | null;
}

export async function visitorOf(
  context: Context,
  given: z.output<typeof visitorInput> = {},
): Promise<Visitor> {
  const { visitId = null, route = null, segment = null, locale = null, identityToken } = given;
  const identity = identityToken ? await verifyIdentity(context, identityToken) : null;
  return { visitId, route, segment: identity?.segment ?? segment, locale, identity };
}
