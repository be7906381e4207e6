import Icon from '@mui/icons-material/ArticleOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';
import { searchArticles } from './search.ts';

export default defineResource({
  name: 'articles',
  type: 'Article',
  fragment: graphql(`
    fragment ArticleRecord on Article {
      ...ArticleRow
      slug
      wordCount
      publishedAt
      url
      keywords
      currentVersion
      helpfulCount
      unhelpfulCount
      author {
        id
        name
      }
      relatedArticles {
        id
        title
      }
      translations {
        id
        title
        locale
        status
      }
      content {
        html
      }
    }
  `),
  listFragment: graphql(`
    fragment ArticleRow on Article {
      id
      title
      excerpt
      status
      locale
      updatedAt
      visibility
      isFeatured
      viewCount
      collection {
        id
        name
      }
      owner {
        id
        name
      }
    }
  `),
  search: searchArticles,
  refreshOn: ['User', 'ArticleCollection', 'ArticleFeedback'],
  label: (article) => article.title,
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  importing: { route: 'articles', permission: 'knowledge:write' },
  icon: Icon,
  menu: { group: 'knowledge', position: 10 },
  list: lazy(() => import('./ArticleList.tsx')),
  show: lazy(() => import('./ArticleShow.tsx')),
  create: lazy(() => import('./ArticleCreate.tsx')),
  edit: lazy(() => import('./ArticleEdit.tsx')),
});
