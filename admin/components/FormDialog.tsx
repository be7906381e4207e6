import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { Form, RecordContextProvider, SaveButton, SaveContextProvider, useTranslate } from 'react-admin';
import { useFormState } from 'react-hook-form';
import { newKey } from '../api/idempotency.ts';
import type { Values } from '../api/inputs.ts';
import { useSubmit } from './use-action.ts';

export interface FormDialogProps<Input> {
  title: string;
  success?: string;
  submitLabel?: string;
  defaultValues?: object;
  /** The key lasts as long as the dialog, so sending again after a lost answer writes nothing twice. */
  submit: (values: Input, idempotencyKey: string) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

const NO_SAVE = {};

function ReportChanges({ to }: { to: (hasChanges: boolean) => void }) {
  const hasChanges = Object.keys(useFormState().dirtyFields).length > 0;
  useEffect(() => to(hasChanges), [to, hasChanges]);
  return null;
}

/** A few inputs in a dialog. It closes once `submit` succeeds, and shows the server's errors otherwise. */
export function FormDialog<Input = Values>({
  title,
  success,
  submitLabel = 'ra.action.save',
  defaultValues,
  submit,
  onClose,
  children,
}: FormDialogProps<Input>) {
  const translate = useTranslate();
  const [initial] = useState(defaultValues);
  const [key] = useState(newKey);
  const onSubmit = useSubmit((values: Input) => submit(values, key).then(onClose), success);
  const [hasChanges, setHasChanges] = useState(false);

  // A stray click or Escape must not throw away what was typed. "Cancel" says that it may.
  function dismiss() {
    if (!hasChanges || window.confirm(translate('ra.message.unsaved_changes'))) onClose();
  }

  return (
    <Dialog
      open
      fullWidth
      maxWidth="sm"
      onClose={dismiss}
      onClick={(event) => event.stopPropagation()}
      onSubmit={(event) => event.stopPropagation()}
    >
      <DialogTitle>{translate(title)}</DialogTitle>
      <RecordContextProvider value={undefined}>
        <SaveContextProvider value={NO_SAVE}>
          <Form defaultValues={initial} onSubmit={onSubmit} noValidate>
            <DialogContent sx={{ pt: 0.5 }}>{children}</DialogContent>
            <ReportChanges to={setHasChanges} />
            <DialogActions sx={{ px: 3, pb: 2 }}>
              <Button onClick={onClose}>{translate('ra.action.cancel')}</Button>
              <SaveButton label={submitLabel} icon={<></>} alwaysEnable />
            </DialogActions>
          </Form>
        </SaveContextProvider>
      </RecordContextProvider>
    </Dialog>
  );
}
