import { Card, Stack, Typography } from '@mui/material';
import { use, type ReactElement, type ReactNode } from 'react';
import {
  DataTable,
  FilterButton,
  List,
  Pagination,
  SearchInput,
  TopToolbar,
  useListContext,
  useResourceContext,
  useResourceDefinition,
  useTranslate,
  type DataTableColumnProps,
  type DataTableProps,
  type ListProps,
  type RaRecord,
} from 'react-admin';
import { inputs } from 'virtual:api-shapes';
import { sortFieldOf } from '../api/data-provider.ts';
import { resourceNamed } from '../shell/features.ts';
import { FileMenu, ImportLink } from './FileMenu.tsx';
import { NewButton } from './NewButton.tsx';
import { AsDetails, ColumnAsDetail, RowDetails } from './RowDetails.tsx';

/** A table column. It can be sorted by if the API can sort by its source. */
export function Column<Item extends Record<string, unknown> = RaRecord>(props: DataTableColumnProps<Item>) {
  const { type } = resourceNamed(useResourceContext());
  if (use(AsDetails)) return <ColumnAsDetail {...(props as DataTableColumnProps)} />;
  return <DataTable.Col<Item> disableSort={!props.source || !sortFieldOf(type, props.source)} {...props} />;
}

/** The rows of the list in context. */
export function Table(props: DataTableProps) {
  return <DataTable bulkActionButtons={false} {...props} />;
}

function Empty({ actions }: { actions: ReactNode }) {
  const translate = useTranslate();
  const resource = useResourceContext();
  const { icon: Icon } = resourceNamed(resource);
  return (
    <Card sx={{ flex: 1, mt: 2 }}>
      <Stack
        sx={{ alignItems: 'center', gap: 2, p: 8, color: 'text.secondary', '& > svg': { fontSize: 40 } }}
      >
        <Icon />
        <Typography sx={{ maxWidth: 480, textAlign: 'center' }}>
          {translate(`resources.${resource}.empty`)}
        </Typography>
        {actions}
        <ImportLink />
      </Stack>
    </Card>
  );
}

/** The toolbar gives way to `Empty` if the first page has no rows, which would close a dialog opened from it. */
function OnceLoaded({ children }: { children: ReactNode }) {
  return useListContext().isPending ? null : children;
}

interface Props extends Omit<ListProps, 'filters' | 'actions'> {
  /** Inputs named after the API's filter fields. Search comes by itself. */
  filters?: ReactElement<{ alwaysOn?: boolean }>[];
  /** Buttons besides "New". */
  actions?: ReactNode;
  table?: Partial<DataTableProps>;
  /** `Column`s. */
  children: ReactNode;
}

/** A searchable, paged table of the resource. Without a sort, it takes the API's own order. */
export function ListPage({ filters = [], actions, table, children, ...list }: Props) {
  const translate = useTranslate();
  const { hasCreate, name } = useResourceDefinition();
  if (use(AsDetails)) return <RowDetails expand={table?.expand}>{children}</RowDetails>;

  const search = (
    <SearchInput
      key="q"
      source="q"
      alwaysOn
      slotProps={{ htmlInput: { 'aria-label': translate('fields.q') } }}
    />
  );
  const isSearchable = inputs[`${resourceNamed(name).type}Filter`]?.q !== undefined;
  const buttons = (
    <>
      {actions}
      {hasCreate && <NewButton variant="contained" />}
    </>
  );

  return (
    <List
      filters={isSearchable ? [search, ...filters] : filters}
      perPage={25}
      debounce={250}
      exporter={false}
      pagination={<Pagination rowsPerPageOptions={[25, 50, 100]} />}
      empty={<Empty actions={buttons} />}
      actions={
        <TopToolbar sx={{ alignItems: 'center', pb: 1 }}>
          {filters.some(({ props }) => !props.alwaysOn) && <FilterButton />}
          <OnceLoaded>{buttons}</OnceLoaded>
          <FileMenu />
        </TopToolbar>
      }
      sx={{
        '& .RaList-main': { minWidth: 0 },
        '& .RaList-actions': { flexWrap: { xs: 'wrap', md: 'nowrap' } },
        '& .RaList-content': { mt: 0.5 },
        '& .RaDataTable-tableWrapper': { overflowX: 'auto' },
      }}
      {...list}
    >
      <Table {...table}>{children}</Table>
    </List>
  );
}
