import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import {
  ListBase,
  Pagination,
  useListContext,
  useResourceDefinition,
  useTranslate,
  type DataTableProps,
  type SortPayload,
} from 'react-admin';
import { Table } from './ListPage.tsx';
import { NewButton } from './NewButton.tsx';
import { Panel } from './ShowPage.tsx';

interface Props {
  resource: string;
  /** Picks the rows. A new record starts with these values too. */
  filter: object;
  sort?: SortPayload;
  /** A message key; the resource's name by default. */
  title?: string;
  /** In place of "New". */
  actions?: ReactNode;
  perPage?: number;
  table?: Partial<DataTableProps>;
  children: ReactNode;
}

function Rows({ resource, filter, title, actions, table, children }: Props) {
  const translate = useTranslate();
  const { total = 0, perPage } = useListContext();
  const { hasCreate } = useResourceDefinition();
  const empty = (
    <Typography variant="body2" color="textSecondary" sx={{ px: 2, pb: 2 }}>
      {translate('common.nothingYet')}
    </Typography>
  );

  return (
    <Panel
      isFlush
      title={title ?? `resources.${resource}.name`}
      actions={actions ?? (hasCreate && <NewButton record={filter} />)}
    >
      <Table empty={empty} {...table}>
        {children}
      </Table>
      {total > perPage && <Pagination rowsPerPageOptions={[]} />}
    </Panel>
  );
}

/** A panel with a few rows of another resource. Its children are `Column`s. */
export function RelatedList(props: Props) {
  const { resource, filter, sort, perPage = 10 } = props;
  return (
    <ListBase
      resource={resource}
      filter={filter}
      sort={sort}
      perPage={perPage}
      disableSyncWithLocation
      storeKey={false}
    >
      <Rows {...props} />
    </ListBase>
  );
}
