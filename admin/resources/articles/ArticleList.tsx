import BinIcon from '@mui/icons-material/DeleteOutline';
import OpenIcon from '@mui/icons-material/OpenInNew';
import { Button, Typography } from '@mui/material';
import { BooleanInput, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import type { ArticleRowFragment as Article } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { MomentField, UserField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { EnumInput, LanguageInput, PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { StatusBadge } from './ArticleStatus.tsx';

function Heading({ title, excerpt }: Article) {
  return (
    <>
      <Typography variant="subtitle2" component="div" sx={{ overflowWrap: 'anywhere' }}>
        {title}
      </Typography>
      <Typography variant="body2" color="textSecondary" noWrap sx={{ maxWidth: 320 }}>
        {excerpt}
      </Typography>
    </>
  );
}

const FILTERS = [
  <EnumInput source="status" type="ArticleStatus" alwaysOn />,
  <PickInput source="collectionId" reference="articleCollections" />,
  <LanguageInput source="locale" />,
  <EnumInput source="visibility" type="ArticleVisibility" />,
  <PickInput source="ownerId" reference="users" />,
  <BooleanInput source="isFeatured" defaultValue />,
];

export default function ArticleList() {
  const translate = useTranslate();
  const { slug } = useSession().organization;
  const actions = (
    <>
      <Button size="small" href={`/help?org=${slug}`} target="_blank" startIcon={<OpenIcon />}>
        {translate('resources.articles.helpCentre')}
      </Button>
      <Button size="small" component={Link} to="/article-bin" startIcon={<BinIcon />}>
        {translate('pages.article-bin.name')}
      </Button>
      <Slot name="articleListActions" />
    </>
  );

  return (
    <ListPage actions={actions} filters={FILTERS}>
      <Column<Article> source="title" render={(article) => <Heading {...article} />} />
      <Column source="status" field={StatusBadge} />
      <Column<Article> source="collection" render={({ collection }) => collection?.name} />
      <Column<Article> source="locale" render={({ locale }) => languageName(locale)} />
      <Column source="owner" field={UserField} />
      <Column source="viewCount" align="right" />
      <Column source="updatedAt" field={MomentField} />
    </ListPage>
  );
}
