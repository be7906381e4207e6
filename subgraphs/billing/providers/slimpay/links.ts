import { z } from 'zod';
import { ProviderError } from '../provider-error.ts';

const RELATIONS = 'https://api.slimpay.net/alps#';

/** Anything that SlimPay answers with. What can be done with it is in its links. */
export const resource = z.object({
  _links: z.record(z.string(), z.object({ href: z.string() })).default({}),
});

export type Resource = z.output<typeof resource>;
export type Variables = Record<string, string | number>;

export const hrefOf = ({ _links }: Resource, relation: string): string | undefined =>
  (_links[RELATIONS + relation] ?? _links[relation])?.href;

/** The forms of RFC 6570 that SlimPay's links use: `{id}`, `{?a,b}` and `{&a,b}`. */
export function expand(template: string, variables: Variables): string {
  const unused = new Set(Object.keys(variables));

  const address = template.replace(/\{([?&]?)([^{}]*)\}/g, (_, operator: string, list: string) => {
    const parts = list
      .split(',')
      .filter((name) => Object.hasOwn(variables, name))
      .map((name) => {
        unused.delete(name);
        return `${operator && `${name}=`}${encodeURIComponent(String(variables[name]))}`;
      });
    return parts.length > 0 ? operator + parts.join(operator ? '&' : ',') : '';
  });

  // A search that ignored a term would answer another question.
  if (unused.size > 0)
    throw new ProviderError('notSent', `A link of SlimPay's does not take ${[...unused].join(', ')}.`);
  return address;
}
