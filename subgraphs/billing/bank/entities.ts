import { Entity } from '../../../platform/entities/entity.ts';

// A statement also shows salaries and suppliers, so only those who keep the books may read one.

export const bankEntries = new Entity({
  model: 'BankEntry',
  table: 'billing.bank_entries',
  permission: 'billing:write',
  label: ({ amount, currency }) => `${amount.toFixed()} ${currency}`,
  isAudited: false,
  search: ['description', 'bankReference', 'account'],
});

export const bankTransactions = new Entity({
  model: 'BankTransaction',
  table: 'billing.bank_transactions',
  permission: 'billing:write',
  label: ({ amount, currency }) => `${amount.toFixed()} ${currency}`,
  search: ['counterpartyName', 'remittance', 'counterpartyIban', 'endToEndId'],
});

export interface ImportResult {
  created: number;
  updated: number;
  skipped: number;
  errors: { row: number | null; column: string | null; message: string }[];
  warnings: string[];
}
