import Icon from '@mui/icons-material/ArticleOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'articleSuggestions',
  permission: 'knowledge:read',
  icon: Icon,
  slots: {
    ticketAside: { position: 7, component: lazy(() => import('./SuggestedArticles.tsx')) },
    composerTools: { position: 15, component: lazy(() => import('./InsertArticleLink.tsx')) },
  },
});
