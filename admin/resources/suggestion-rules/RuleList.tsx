import { Stack } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { SuggestionRuleRecordFragment as Rule } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function RuleList() {
  const translate = useTranslate();
  const word = (key: string, values?: object) => translate(`resources.suggestionRules.${key}`, values);

  return (
    <ListPage>
      <Column<Rule>
        source="route"
        render={({ route }) => (route ? <code>{route}</code> : word('anyRoute'))}
      />
      <Column<Rule> source="segment" render={({ segment }) => segment ?? word('anySegment')} />
      <Column<Rule>
        source="articles"
        render={({ articles }) => (
          <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.5 }}>
            {articles.map(({ id, title, status, visibility }) =>
              status === 'PUBLISHED' && visibility === 'PUBLIC' ? (
                <Badge key={id} label={title} />
              ) : (
                <Badge key={id} label={word('hidden', { title })} tone="warning" />
              ),
            )}
          </Stack>
        )}
      />
    </ListPage>
  );
}
