import Icon from '@mui/icons-material/SyncAltOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'searchSynonyms',
  type: 'SearchSynonym',
  fragment: graphql(`
    fragment SearchSynonymRecord on SearchSynonym {
      id
      terms
      updatedAt
    }
  `),
  label: ({ terms }) => terms.join(', '),
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 50 },
  list: lazy(() => import('./SynonymList.tsx')),
  inputs: lazy(() => import('./SynonymInputs.tsx')),
});
