import { Typography } from '@mui/material';
import type { ArticleRowFragment as Article } from '../../api/generated/graphql.ts';
import { MomentField, UserField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { StatusBadge } from './ArticleStatus.tsx';

function Heading({ title, excerpt }: Article) {
  return (
    <>
      <Typography variant="subtitle2" component="div" sx={{ overflowWrap: 'anywhere' }}>
        {title}
      </Typography>
      <Typography variant="body2" color="textSecondary" noWrap sx={{ maxWidth: 520 }}>
        {excerpt}
      </Typography>
    </>
  );
}

export default function ArticleList() {
  return (
    <ListPage
      actions={<Slot name="articleListActions" />}
      filters={[<EnumInput source="status" type="ArticleStatus" alwaysOn />]}
    >
      <Column<Article> source="title" render={(article) => <Heading {...article} />} />
      <Column source="status" field={StatusBadge} />
      <Column<Article> source="locale" render={({ locale }) => languageName(locale)} />
      <Column source="author" field={UserField} />
      <Column source="updatedAt" field={MomentField} />
    </ListPage>
  );
}
