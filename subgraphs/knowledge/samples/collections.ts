import type { CollectionValues } from '../collections/save-collection.ts';

export type SampleCollection = 'accounts' | 'workplace' | 'remote-work' | 'billing';

/** A parent comes before its children. */
export const COLLECTIONS: (CollectionValues & { key: SampleCollection; parent?: SampleCollection })[] = [
  { key: 'accounts', name: 'Accounts and security', description: 'Passwords, signing in and staying safe.' },
  { key: 'workplace', name: 'Your workplace', description: 'Laptops, printers and the network.' },
  {
    key: 'remote-work',
    parent: 'workplace',
    name: 'Working from home',
    description: 'Reach the office from anywhere.',
  },
  {
    key: 'billing',
    name: 'Invoices and contracts',
    description: 'What you pay, when and how.',
    translations: [
      { locale: 'fr', name: 'Factures et contrats', description: 'Ce que vous payez, quand et comment.' },
    ],
  },
];
