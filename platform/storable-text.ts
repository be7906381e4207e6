/** PostgreSQL stores neither NUL nor half of a surrogate pair. A cut at `maxLength` leaves no such half. */
export function storableText(text: string, maxLength = Infinity): string {
  const kept = text.length > maxLength ? text.slice(0, maxLength).replace(/\p{Surrogate}$/u, '') : text;
  return kept.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\uFFFD');
}
