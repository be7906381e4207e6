import OpenIcon from '@mui/icons-material/OpenInNew';
import { Box, Button } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { ArticleRecordFragment as Article } from '../../api/generated/graphql.ts';
import { Panel, ShowPage } from '../../components/ShowPage.tsx';
import { ArticleAside } from './ArticleAside.tsx';
import { StatusBadge, StatusButtons } from './ArticleStatus.tsx';
import { ArticleText } from './ArticleText.tsx';
import { History } from './history/History.tsx';

function Text() {
  const article = useRecordContext<Article>();
  if (!article) return null;
  return (
    <Panel>
      <Box sx={{ p: 1 }}>
        <ArticleText locale={article.locale} excerpt={article.excerpt} html={article.content.html} />
      </Box>
    </Panel>
  );
}

function PublicPageButton() {
  const translate = useTranslate();
  const article = useRecordContext<Article>();
  if (article?.status !== 'PUBLISHED' || article.visibility !== 'PUBLIC') return null;
  return (
    <Button size="small" href={article.url} target="_blank" startIcon={<OpenIcon />}>
      {translate('resources.articles.publicPage')}
    </Button>
  );
}

export default function ArticleShow() {
  const actions = (
    <>
      <PublicPageButton />
      <StatusButtons />
    </>
  );
  return (
    <ShowPage badges={<StatusBadge />} actions={actions} aside={<ArticleAside />}>
      <Text />
      <History />
    </ShowPage>
  );
}
