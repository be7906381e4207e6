/** `BillingAccount` and `billing_account` both become `billing account`. */
export function inWords(identifier: string): string {
  return identifier
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/^(api|sms|vat)\b/, (initials) => initials.toUpperCase())
    .replace('organization', 'organisation');
}

export function lowerFirst(identifier: string): string {
  return identifier.charAt(0).toLowerCase() + identifier.slice(1);
}

export function pluralOf(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}
