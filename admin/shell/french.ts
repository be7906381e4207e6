import common from 'ra-language-french';
import type { TranslationMessages } from 'react-admin';

export { common };

export const folders = import.meta.glob<TranslationMessages>(
  '../{resources/*,sign-in,components,shell}/fr.ts',
  { eager: true, import: 'default' },
);
