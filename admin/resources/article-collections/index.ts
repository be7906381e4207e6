import Icon from '@mui/icons-material/FolderOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'articleCollections',
  type: 'ArticleCollection',
  fragment: graphql(`
    fragment ArticleCollectionRecord on ArticleCollection {
      id
      name
      slug
      description
      parent {
        id
        name
      }
      translations {
        locale
        name
        description
      }
    }
  `),
  label: ({ name, parent }) => (parent ? `${parent.name} › ${name}` : name),
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 20 },
  list: lazy(() => import('./CollectionTree.tsx')),
  inputs: lazy(() => import('./CollectionInputs.tsx')),
  edit: lazy(() => import('./CollectionEdit.tsx')),
  isDeletable: false,
});
