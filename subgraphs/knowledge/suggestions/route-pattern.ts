const ANY = '*';

/** A query, a fragment, capitals and extra slashes make no difference. */
const partsOf = (path: string) =>
  path
    .replace(/[?#].*/s, '')
    .toLowerCase()
    .split('/')
    .filter(Boolean);

const isWildcard = (part: string) => part === ANY || part.startsWith(':');

/** What is wrong with a pattern, if anything. */
export function problemWithPattern(pattern: string): string | undefined {
  if (!pattern.startsWith('/')) return 'Give a path that starts with a slash, like /settings/billing.';
  if (/[?#]/.test(pattern)) return 'Give the path alone, without a query or a fragment.';
  if (partsOf(pattern).some((part) => part !== ANY && part.includes(ANY)))
    return 'A * stands for a whole part of the path, as in /settings/*.';
  return undefined;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part).toLowerCase();
  } catch {
    return part;
  }
}

/**
 * How closely a pattern fits a route: higher is closer, and null is not at all. `*` or `:name` stands for one
 * part of the path, and a last `*` for the page before it and everything under that.
 */
export function fitOf(pattern: string, route: string): number | null {
  const wanted = partsOf(pattern);
  const given = partsOf(route);
  const isOpenEnded = wanted.at(-1) === ANY;
  const fixed = isOpenEnded ? wanted.slice(0, -1) : wanted;

  if (isOpenEnded ? given.length < fixed.length : given.length !== fixed.length) return null;
  if (!fixed.every((part, index) => isWildcard(part) || decoded(part) === decoded(given[index] ?? '')))
    return null;
  return 2 * fixed.filter((part) => !isWildcard(part)).length + (isOpenEnded ? 0 : 1);
}
