import ClosedIcon from '@mui/icons-material/ChevronRight';
import OpenIcon from '@mui/icons-material/ExpandMore';
import { Button, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { ArticleRows } from './ArticleRows.tsx';
import { TreeRow } from './TreeRow.tsx';

interface Props {
  collectionId: string | null;
  name: string;
  articleCount: number;
  depth: number;
  buttons?: ReactNode;
}

/** A row that opens to show its articles. */
export function Folder({ collectionId, name, articleCount, depth, buttons }: Props) {
  const translate = useTranslate();
  const [isOpen, setOpen] = useState(false);

  return (
    <>
      <TreeRow depth={depth} buttons={buttons}>
        <Button
          size="small"
          color="inherit"
          aria-expanded={isOpen}
          startIcon={isOpen ? <OpenIcon /> : <ClosedIcon />}
          onClick={() => setOpen(!isOpen)}
          sx={{ textAlign: 'left', justifyContent: 'start', minWidth: 0 }}
        >
          {name}
        </Button>
        <Typography
          variant="caption"
          color="textSecondary"
          sx={{ whiteSpace: 'nowrap', display: { xs: 'none', sm: 'block' } }}
        >
          {translate('resources.articleCollections.count', { smart_count: articleCount })}
        </Typography>
      </TreeRow>
      {isOpen && <ArticleRows collectionId={collectionId} depth={depth + 1} />}
    </>
  );
}
