/** Where a file's bytes are in the store. Archives name them so too. */
export const keyOf = (organizationId: string, digest: string): string =>
  `${organizationId}/${digest.slice(0, 2)}/${digest}`;

/** The name of an advisory lock. Whoever removes bytes shares it, and a backup holds it alone. */
export const REMOVAL_LOCK = 'ledgerdesk:file removal';
