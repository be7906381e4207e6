import { Box, Typography } from '@mui/material';
import { useRecordContext } from 'react-admin';
import type { ArticleRecordFragment as Article } from '../../api/generated/graphql.ts';
import { InstantField, MomentField, UserField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { RichTextView } from '../../components/RichTextView.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { StatusBadge, StatusButtons } from './ArticleStatus.tsx';

function Text() {
  const article = useRecordContext<Article>();
  return (
    <Panel>
      <Box lang={article?.locale} dir="auto" sx={{ maxWidth: '80ch', p: 1 }}>
        {article?.excerpt && (
          <Typography color="textSecondary" sx={{ mb: 2 }}>
            {article.excerpt}
          </Typography>
        )}
        <RichTextView html={article?.content.html ?? ''} />
      </Box>
    </Panel>
  );
}

function Summary() {
  const locale = useRecordContext<Article>()?.locale;
  return (
    <Panel title="resources.articles.details">
      <Details>
        <Detail source="slug" />
        <Detail source="locale">{locale && languageName(locale)}</Detail>
        <Detail source="author">
          <UserField source="author" />
        </Detail>
        <Detail source="wordCount" />
        <Detail source="publishedAt">
          <InstantField source="publishedAt" />
        </Detail>
        <Detail source="updatedAt">
          <MomentField source="updatedAt" />
        </Detail>
      </Details>
    </Panel>
  );
}

export default function ArticleShow() {
  return (
    <ShowPage
      badges={<StatusBadge />}
      actions={<StatusButtons />}
      aside={
        <>
          <Summary />
          <Slot name="articleAside" />
        </>
      }
    >
      <Text />
    </ShowPage>
  );
}
