import type { MouseEvent } from 'react';
import { Button } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';

interface Props {
  resource: string;
  filter?: object;
  /** A message key; the resource's name by default. */
  label?: string;
}

export function listPath(resource: string, filter: object = {}): string {
  return `/${resource}?${new URLSearchParams({ filter: JSON.stringify(filter), page: '1' })}`;
}

/** A button that leads to a resource's list, filtered or whole. */
export function ListLink({ resource, filter = {}, label = `resources.${resource}.name` }: Props) {
  const translate = useTranslate();
  return (
    <Button
      size="small"
      onClick={(event: MouseEvent) => event.stopPropagation()}
      component={Link}
      to={listPath(resource, filter)}
    >
      {translate(label, { smart_count: 2 })}
    </Button>
  );
}
