import { Stack } from '@mui/material';
import { RecordContextProvider, useRecordContext } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { InstantField, MomentField } from '../../components/fields.tsx';
import { Detail, Details, Panel } from '../../components/ShowPage.tsx';
import { FlagButton, MarkReviewedButton } from './buttons.tsx';
import { Reasons, REFRESH_ON } from './fields.tsx';

const FRESHNESS = graphql(`
  query ArticleReview($id: ID!) {
    article(id: $id) {
      ...ArticleFreshness
    }
  }
`);

export default function ReviewPanel() {
  const id = useRecordContext<{ id: string }>()?.id ?? '';
  const article = useLiveQuery(FRESHNESS, { id }, { refreshOn: REFRESH_ON }).data?.article;
  if (!article) return null;

  return (
    <Panel title="articleReview.title">
      <Stack sx={{ gap: 1.5 }}>
        <Reasons article={article} />
        <RecordContextProvider value={article}>
          <Details>
            <Detail source="reviewedAt" label="articleReview.reviewedAt">
              <MomentField source="reviewedAt" />
            </Detail>
            <Detail source="reviewDueAt" label="articleReview.reviewDueAt">
              <InstantField source="reviewDueAt" />
            </Detail>
          </Details>
        </RecordContextProvider>
        <Stack direction="row" sx={{ gap: 1, ml: -0.5, '&:empty': { display: 'none' } }}>
          <MarkReviewedButton id={id} />
          <FlagButton id={id} />
        </Stack>
      </Stack>
    </Panel>
  );
}
