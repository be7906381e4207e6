import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { NumberInput, required, TextInput, useRecordContext } from 'react-admin';
import { Badge } from './fields.tsx';
import { Row } from './inputs.tsx';
import { Column, ListPage } from './ListPage.tsx';

// Screens for short lists of choices, each with a name and a position: statuses, priorities, categories.

function NameField() {
  const { name, color } = useRecordContext<{ id: string; name: string; color?: string | null }>() ?? {};
  return color ? <Badge label={name} color={color} /> : name;
}

export function OrderedList({ children }: { children: ReactNode }) {
  return (
    <ListPage>
      <Column source="name" field={NameField} />
      {children}
      <Column source="position" />
    </ListPage>
  );
}

export function OrderedInputs({ hasColor }: { hasColor?: boolean }) {
  return (
    <Row>
      <Box sx={{ '&&': { flex: 3 } }}>
        <TextInput source="name" autoFocus validate={required()} />
      </Box>
      {hasColor && <TextInput source="color" type="color" defaultValue="#64748b" />}
      <NumberInput source="position" defaultValue={100} validate={required()} />
    </Row>
  );
}
