import { Box } from '@mui/material';
import { createContext, createElement, isValidElement, type ComponentType, type ReactNode } from 'react';
import {
  FieldTitle,
  TextField,
  useRecordContext,
  useResourceContext,
  type DataTableColumnProps,
  type DataTableProps,
} from 'react-admin';
import { ListLink } from './ListLink.tsx';
import { Details, Panel, ShowPage } from './ShowPage.tsx';

/** While true, a `ListPage` shows the one record of the address, and its `Column`s are lines. */
export const AsDetails = createContext(false);

export function ColumnAsDetail({ source, label, render, field: Field, children }: DataTableColumnProps) {
  const record = useRecordContext();
  if (!record) return null;
  const plain = source && (Field ? <Field source={source} /> : <TextField source={source} />);

  return (
    // A column with nothing to say about this record leaves no line.
    <Box
      sx={{
        display: 'contents',
        '&:has(dd:empty, dd > .MuiTypography-root:only-child:empty)': { display: 'none' },
      }}
    >
      <Box component="dt" sx={{ color: 'text.secondary' }}>
        <FieldTitle source={source} label={label} />
      </Box>
      <Box
        component="dd"
        sx={{ m: 0, overflowWrap: 'anywhere', whiteSpace: 'pre-line', justifySelf: 'start' }}
      >
        {children ?? (render ? render(record) : plain)}
      </Box>
    </Box>
  );
}

export function RowDetails({ expand, children }: { expand: DataTableProps['expand']; children: ReactNode }) {
  const resource = useResourceContext() ?? '';
  return (
    <ShowPage actions={<ListLink resource={resource} label="common.viewAll" />}>
      <Panel>
        <Details>{children}</Details>
      </Panel>
      {expand && (
        <AsDetails value={false}>
          <Panel>{isValidElement(expand) ? expand : createElement(expand as ComponentType)}</Panel>
        </AsDetails>
      )}
    </ShowPage>
  );
}
