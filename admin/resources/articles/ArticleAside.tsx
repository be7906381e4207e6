import { Stack, Typography } from '@mui/material';
import { CreateButton, useRecordContext, useTranslate } from 'react-admin';
import type { ArticleRecordFragment as Article } from '../../api/generated/graphql.ts';
import { InstantField, MomentField, RecordLink, UserField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { Detail, Details, Panel } from '../../components/ShowPage.tsx';
import { Slot } from '../../shell/Slot.tsx';

function Summary({ locale, collection, helpfulCount, unhelpfulCount }: Article) {
  const translate = useTranslate();
  const votes = (helpfulCount ?? 0) + (unhelpfulCount ?? 0);
  return (
    <Panel title="resources.articles.details">
      <Details>
        <Detail source="collection">{collection?.name}</Detail>
        <Detail source="slug" />
        <Detail source="locale">{languageName(locale)}</Detail>
        <Detail source="keywords" />
        <Detail source="owner">
          <UserField source="owner" />
        </Detail>
        <Detail source="author">
          <UserField source="author" />
        </Detail>
        <Detail source="wordCount" />
        <Detail source="viewCount" />
        {votes > 0 && (
          <Detail source="helpfulCount">
            {translate('resources.articles.votes', { helpfulCount, votes })}
          </Detail>
        )}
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

function Translations({ id, translations, title, excerpt, content, visibility, collection }: Article) {
  const translate = useTranslate();
  // The empty locale keeps the organisation's from being filled in.
  const copy = {
    translationOfId: id,
    locale: '',
    title,
    excerpt,
    content,
    visibility,
    collectionId: collection?.id,
  };
  return (
    <Panel
      title="resources.articles.translations"
      actions={<CreateButton label="resources.articles.translate" state={{ record: copy }} />}
    >
      <Stack sx={{ gap: 1 }}>
        {translations.map((translation) => (
          <div key={translation.id}>
            <RecordLink resource="articles" record={translation} />
            <Typography variant="caption" component="p" color="textSecondary">
              {languageName(translation.locale)} · {translate(`enums.ArticleStatus.${translation.status}`)}
            </Typography>
          </div>
        ))}
        {translations.length === 0 && (
          <Typography variant="body2" color="textSecondary">
            {translate('common.nothingYet')}
          </Typography>
        )}
      </Stack>
    </Panel>
  );
}

export function ArticleAside() {
  const article = useRecordContext<Article>();
  if (!article) return null;

  return (
    <>
      <Summary {...article} />
      <Translations {...article} />
      {article.relatedArticles.length > 0 && (
        <Panel title="resources.articles.fields.relatedArticleIds">
          <Stack sx={{ gap: 1 }}>
            {article.relatedArticles.map((related) => (
              <RecordLink key={related.id} resource="articles" record={related} />
            ))}
          </Stack>
        </Panel>
      )}
      <Slot name="articleAside" />
    </>
  );
}
