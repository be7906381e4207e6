import { z } from 'zod';
import { Entity } from '../../../platform/entities/entity.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { wordsOf } from '../search/words.ts';

const MAX_SYNONYMS = 2000;

const synonyms = new Entity({
  model: 'SearchSynonym',
  table: 'knowledge.synonyms',
  permission: 'knowledge:read',
  label: ({ terms }) => terms.join(', '),
  search: ['terms'],
});

const term = line(100).refine((value) => wordsOf(value).length > 0, 'A term needs a letter or a digit.');

declareReferenceTable(builder, synonyms, {
  description: 'Words or phrases that mean the same. A search for one also finds the others.',
  writePermission: 'knowledge:write',
  fields: (t) => ({
    terms: t.exposeStringList('terms'),
  }),
  input: {
    terms: z
      .array(term)
      .max(20)
      .refine((terms) => new Set(terms.map(fold)).size >= 2, 'Give at least two different terms.'),
  },
  list: { sort: { TERMS: 'searchText' }, defaultSort: { field: 'TERMS', direction: 'ASC' } },
  async beforeSave({ db }, _, current) {
    if (!current && (await db.searchSynonym.count()) >= MAX_SYNONYMS)
      throw limitExceeded('synonym sets', `An organisation may have ${MAX_SYNONYMS} sets of synonyms.`);
  },
});
