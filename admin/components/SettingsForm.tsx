import { Card } from '@mui/material';
import type { ReactNode } from 'react';
import { ResourceContextProvider, SaveButton, SimpleForm, Toolbar } from 'react-admin';
import type { Values } from '../api/inputs.ts';
import { useSubmit } from './use-action.ts';

interface Props {
  /** Labels come from `resources.<name>.fields`. */
  name: string;
  record: object | null | undefined;
  save: (values: Values) => Promise<unknown>;
  isReadOnly?: boolean;
  children: ReactNode;
}

/** A form over a record of which there is only one. */
export function SettingsForm({ name, record, save, isReadOnly, children }: Props) {
  const submit = useSubmit(save, 'ra.notification.updated');
  if (!record) return null;

  return (
    <ResourceContextProvider value={name}>
      <Card sx={{ maxWidth: 820, mt: 2 }}>
        <SimpleForm
          record={record}
          onSubmit={submit}
          disabled={isReadOnly}
          warnWhenUnsavedChanges
          resetOptions={{ keepDirtyValues: true }}
          toolbar={
            !isReadOnly && (
              <Toolbar>
                <SaveButton />
              </Toolbar>
            )
          }
        >
          {children}
        </SimpleForm>
      </Card>
    </ResourceContextProvider>
  );
}
