/** What may follow a failed debit: another one, a person's decision, or nothing more on this mandate. */
export type Remedy = 'retry' | 'ask' | 'suspend';

/** The ISO 20022 codes that SEPA direct debits come back with. */
const REASONS: Record<string, [words: string, remedy: Remedy]> = {
  AC01: ['The account number is wrong', 'suspend'],
  AC04: ['The account is closed', 'suspend'],
  AC06: ['The account is blocked', 'suspend'],
  AC13: ["The account is a consumer's", 'suspend'],
  AG01: ['The account allows no direct debits', 'suspend'],
  AG02: ['The bank did not accept the type of debit', 'ask'],
  AM04: ['The account had too little money', 'retry'],
  AM05: ['The bank took it for a duplicate', 'ask'],
  BE05: ['The creditor identifier is wrong', 'ask'],
  CNOR: ['Your bank cannot be reached for direct debits', 'ask'],
  DNOR: ["The customer's bank cannot be reached for direct debits", 'suspend'],
  DT01: ['The collection date is not valid', 'retry'],
  ED05: ['Settlement between the banks failed', 'retry'],
  FF01: ['The bank could not read the file', 'ask'],
  MD01: ['The customer or their bank knows no such mandate', 'suspend'],
  MD02: ["The mandate's details are wrong or missing", 'suspend'],
  MD06: ['The customer asked for their money back', 'ask'],
  MD07: ['The account holder has died', 'suspend'],
  MS02: ['The customer refused it', 'ask'],
  MS03: ['The bank gave no reason', 'ask'],
  RC01: ['The BIC is wrong', 'suspend'],
  RR01: ["The law requires the customer's account details", 'ask'],
  RR02: ["The law requires the customer's name or address", 'ask'],
  RR03: ['The law requires your name or address', 'ask'],
  RR04: ['The bank refused it for a legal reason', 'ask'],
  SL01: ['The customer has had their bank block or limit it', 'suspend'],
};

/** `message` is what a provider said, for a failure that has no code. */
export function reasonOf(code: string | null, message?: string | null): { words: string; remedy: Remedy } {
  if (!code) return { words: message ?? 'No reason was given.', remedy: 'ask' };
  const [words, remedy] = (Object.hasOwn(REASONS, code) && REASONS[code]) || ['The bank refused it', 'ask'];
  return { words: `${words} (${code}).`, remedy };
}
