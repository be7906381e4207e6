import AddIcon from '@mui/icons-material/Add';
import { Button, type ButtonProps } from '@mui/material';
import { useResourceContext, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { useCan } from '../api/session.ts';
import { resourceNamed } from '../shell/features.ts';

/** React-admin's own floats in the corner of a narrow screen, where those of several panels hide each other. */
export function NewButton({ record, variant }: { record?: object; variant?: ButtonProps['variant'] }) {
  const translate = useTranslate();
  const { name, writePermission } = resourceNamed(useResourceContext());
  if (!useCan(writePermission)) return null;

  return (
    <Button
      size="small"
      variant={variant}
      startIcon={<AddIcon />}
      component={Link}
      to={`/${name}/create`}
      state={{ record, _scrollToTop: true }}
    >
      {translate('ra.action.create')}
    </Button>
  );
}
