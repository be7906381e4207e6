import { Button } from '@mui/material';
import { Link, useListContext, useRedirect, useResourceContext, useTranslate } from 'react-admin';
import { download } from '../api/client.ts';
import { sortOf } from '../api/data-provider.ts';
import { toInput, type Values } from '../api/inputs.ts';
import { useCan } from '../api/session.ts';
import { resourceNamed } from '../shell/features.ts';
import { MoreMenu } from './MoreMenu.tsx';
import { formatDecimal } from './format.ts';
import { useAction } from './use-action.ts';

/** Where the decimal mark is a comma, spreadsheets expect semicolons between cells. */
const separator = () => (formatDecimal('1.5').includes(',') ? ';' : ',');

/** Offers the list in context as a file, with its filters and its order, and its import if it has one. */
export function FileMenu() {
  const list = useListContext();
  const { resource, sort } = list;
  const { type, importing } = resourceNamed(resource);
  const redirect = useRedirect();
  const canImport = useCan(importing?.permission) && importing !== undefined;

  const { mutate } = useAction((format: string) => {
    const order = sortOf(type, sort);
    const query = new URLSearchParams({
      format,
      separator: separator(),
      filter: JSON.stringify(
        toInput(`${type}Filter`, { ...(list.filterValues as Values), ...(list.filter as Values) }),
      ),
      ...(order && { sort: JSON.stringify(order) }),
    });
    return download(`/api/export/${resource}?${query}`);
  });

  return (
    <MoreMenu
      label="files.menu"
      items={[
        { label: 'files.exportExcel', onClick: () => mutate('xlsx') },
        { label: 'files.exportCsv', onClick: () => mutate('csv') },
        canImport && { label: 'files.import', onClick: () => redirect(`/imports?resource=${resource}`) },
      ]}
    />
  );
}

/** For a list that is still empty. */
export function ImportLink() {
  const translate = useTranslate();
  const { name, importing } = resourceNamed(useResourceContext());
  if (!useCan(importing?.permission) || !importing) return null;
  return (
    <Button size="small" component={Link} to={`/imports?resource=${name}`}>
      {translate('files.import')}
    </Button>
  );
}
