import { Button } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';

interface Props {
  resource: string;
  filter?: object;
  /** A message key; the resource's name by default. */
  label?: string;
}

/** A button that leads to a resource's list, filtered or whole. */
export function ListLink({ resource, filter = {}, label = `resources.${resource}.name` }: Props) {
  const translate = useTranslate();
  const search = new URLSearchParams({ filter: JSON.stringify(filter), page: '1' }).toString();
  return (
    <Button size="small" component={Link} to={{ pathname: `/${resource}`, search }}>
      {translate(label, { smart_count: 2 })}
    </Button>
  );
}
