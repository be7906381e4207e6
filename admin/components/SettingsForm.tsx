import { Card } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { ResourceContextProvider, SaveButton, SimpleForm, Toolbar } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import type { Values } from '../api/inputs.ts';
import { RESET_OPTIONS } from './FormPages.tsx';
import { useSubmit } from './use-action.ts';

interface Props {
  /** Labels come from `resources.<name>.fields`. */
  name: string;
  record: object | null | undefined;
  save: (values: Values) => Promise<unknown>;
  isReadOnly?: boolean;
  children: ReactNode;
}

/** What was saved is no longer a change, so the server's tidier form of it may take its place. */
function SettleWhenSaved({ saves }: { saves: number }) {
  const { reset, getValues } = useFormContext();
  useEffect(() => {
    if (saves > 0) reset(getValues(), { keepDirtyValues: false });
  }, [saves, reset, getValues]);
  return null;
}

/** A form over a record of which there is only one. */
export function SettingsForm({ name, record, save, isReadOnly, children }: Props) {
  const [saves, setSaves] = useState(0);
  const submit = useSubmit(
    (values: Values) => save(values).then(() => setSaves(saves + 1)),
    'ra.notification.updated',
  );
  if (!record) return null;

  return (
    <ResourceContextProvider value={name}>
      <Card sx={{ maxWidth: 820, mt: 2 }}>
        <SimpleForm
          record={record}
          onSubmit={submit}
          disabled={isReadOnly}
          warnWhenUnsavedChanges
          resetOptions={RESET_OPTIONS}
          toolbar={
            !isReadOnly && (
              <Toolbar>
                <SaveButton />
              </Toolbar>
            )
          }
        >
          {children}
          <SettleWhenSaved saves={saves} />
        </SimpleForm>
      </Card>
    </ResourceContextProvider>
  );
}
