import { Stack } from '@mui/material';
import type { SearchSynonymRecordFragment as Synonyms } from '../../api/generated/graphql.ts';
import { Badge, MomentField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function SynonymList() {
  return (
    <ListPage>
      <Column<Synonyms>
        source="terms"
        render={({ terms }) => (
          <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.5 }}>
            {[...new Set(terms)].map((term) => (
              <Badge key={term} label={term} />
            ))}
          </Stack>
        )}
      />
      <Column source="updatedAt">
        <MomentField source="updatedAt" />
      </Column>
    </ListPage>
  );
}
