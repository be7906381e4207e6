import { fold } from '../../../platform/entities/search-text.ts';
import { line, text } from '../../../platform/input/fields.ts';

const MAX_GENERATED_CHARACTERS = 80;

export const slug = line(200)
  .toLowerCase()
  .normalize()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}\p{M}_-]*$/u, 'Use letters, digits and hyphens, like reset-your-password.');

/** For looking one up, where a malformed slug is no error: it finds nothing. */
export const soughtSlug = text(200).toLowerCase().normalize();

/** Letters of every script stay, so that a Greek or Japanese title still gives a readable address. */
export function slugFrom(title: string): string {
  const words = fold(title.replace(/['’]/g, '')).match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? ['article'];
  return [...words.join('-')].slice(0, MAX_GENERATED_CHARACTERS).join('').replace(/-$/, '');
}

/** `base`, or else the first of `base-2`, `base-3`… that is not taken. */
export function firstFreeSlug(base: string, taken: ReadonlySet<string>): string {
  let candidate = base;
  for (let number = 2; taken.has(candidate); number++) candidate = `${base}-${number}`;
  return candidate;
}
