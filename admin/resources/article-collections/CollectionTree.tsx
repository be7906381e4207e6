import AddIcon from '@mui/icons-material/CreateNewFolderOutlined';
import EditIcon from '@mui/icons-material/EditOutlined';
import { Alert, Box, Card, IconButton, Stack, Typography } from '@mui/material';
import { CreateButton, Title, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CollectionInTreeFragment as Collection } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { Folder } from './Folder.tsx';
import { MoveButtons } from './MoveButtons.tsx';
import { PLAIN_LIST } from './TreeRow.tsx';

graphql(`
  fragment CollectionInTree on ArticleCollection {
    id
    name
    articleCount
    parent {
      id
    }
  }
`);
const OUTLINE = graphql(`
  query CollectionOutline {
    articleCollectionOutline {
      ...CollectionInTree
    }
    unfiledArticles {
      totalCount
    }
  }
`);
const MOVE = graphql(`
  mutation MoveCollection($id: ID!, $parentId: ID, $position: Int) {
    moveArticleCollection(id: $id, parentId: $parentId, position: $position) {
      id
    }
  }
`);

function FormLinks({ id, name }: Collection) {
  const translate = useTranslate();
  if (!useCan('knowledge:write')) return null;
  return (
    <>
      <IconButton
        size="small"
        component={Link}
        to={`/articleCollections/${id}`}
        title={translate('resources.articleCollections.edit', { name })}
      >
        <EditIcon fontSize="small" />
      </IconButton>
      <IconButton
        size="small"
        component={Link}
        to="/articleCollections/create"
        state={{ record: { parentId: id } }}
        title={translate('resources.articleCollections.add', { name })}
      >
        <AddIcon fontSize="small" />
      </IconButton>
    </>
  );
}

function Level({ all, parentId, depth }: { all: Collection[]; parentId: string | null; depth: number }) {
  const siblings = all.filter(({ parent }) => (parent?.id ?? null) === parentId);
  if (siblings.length === 0) return null;

  return (
    <Box component="ul" sx={PLAIN_LIST}>
      {siblings.map((collection, index) => {
        const { id, name, articleCount } = collection;
        const buttons = (
          <>
            <FormLinks {...collection} />
            <MoveButtons
              {...{ name, parentId, index }}
              count={siblings.length}
              move={(to, position) => request(MOVE, { id, parentId: to, position })}
            />
          </>
        );
        return (
          <li key={id}>
            <Folder collectionId={id} {...{ name, articleCount, depth, buttons }} />
            <Level all={all} parentId={id} depth={depth + 1} />
          </li>
        );
      })}
    </Box>
  );
}

export default function CollectionTree() {
  const translate = useTranslate();
  const { data, error } = useLiveQuery(OUTLINE, {}, { refreshOn: ['ArticleCollection', 'Article'] });

  return (
    <Card sx={{ mt: 2, maxWidth: 980 }}>
      <Title title={translate('resources.articleCollections.name', { smart_count: 2 })} />
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', gap: 2, p: 2 }}>
        <Typography variant="body2" color="textSecondary">
          {translate('resources.articleCollections.intro')}
        </Typography>
        <CreateButton variant="contained" />
      </Stack>
      {error && <Alert severity="error">{error.message}</Alert>}
      {data && (
        <>
          <Level all={data.articleCollectionOutline ?? []} parentId={null} depth={0} />
          <Folder
            collectionId={null}
            name={translate('resources.articleCollections.unfiled')}
            articleCount={data.unfiledArticles?.totalCount ?? 0}
            depth={0}
          />
        </>
      )}
    </Card>
  );
}
