import { Button, Dialog, DialogActions, DialogContent, DialogTitle, type ButtonProps } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import {
  Confirm,
  Form,
  RecordContextProvider,
  SaveButton,
  SaveContextProvider,
  useTranslate,
} from 'react-admin';
import { useFormState } from 'react-hook-form';
import { newKey } from '../api/idempotency.ts';
import type { Values } from '../api/inputs.ts';
import { useCan } from '../api/session.ts';
import { useAction, useSubmit } from './use-action.ts';
import { useShortcut } from './use-shortcut.ts';

/** `label`, `success`, `confirm` and `title` are message keys. */
interface Common extends Pick<ButtonProps, 'variant' | 'color' | 'disabled' | 'startIcon'> {
  label: string;
  success?: string;
  /** Without it, the button is not shown. */
  permission?: string;
}

/** Runs one write, after asking `confirm` if that is given. */
export function ActionButton({
  label,
  success,
  permission,
  confirm,
  act,
  ...button
}: Common & { confirm?: string; act: () => Promise<unknown> }) {
  const translate = useTranslate();
  const [isAsking, setAsking] = useState(false);
  const { mutate, isPending } = useAction(act, success);
  if (!useCan(permission)) return null;

  return (
    <span onClick={(event) => event.stopPropagation()}>
      <Button
        size="small"
        loading={isPending}
        onClick={() => (confirm ? setAsking(true) : mutate())}
        {...button}
      >
        {translate(label)}
      </Button>
      {confirm && (
        <Confirm
          isOpen={isAsking}
          loading={isPending}
          title={label}
          content={confirm}
          confirm={label}
          onConfirm={() => mutate(undefined, { onSettled: () => setAsking(false) })}
          onClose={() => setAsking(false)}
        />
      )}
    </span>
  );
}

interface FormDialogProps<Input> {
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

/** A button that opens a `FormDialog`. So does the key `shortcut`. */
export function FormButton<Input = Values>({
  label,
  permission,
  variant,
  color,
  disabled,
  startIcon,
  shortcut,
  title = label,
  ...dialog
}: Common & Omit<FormDialogProps<Input>, 'onClose' | 'title'> & { title?: string; shortcut?: string }) {
  const translate = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const isAllowed = useCan(permission);
  useShortcut(isAllowed && !disabled ? shortcut : undefined, () => setOpen(true));
  if (!isAllowed) return null;

  return (
    <>
      <Button
        size="small"
        {...{ variant, color, disabled, startIcon }}
        aria-keyshortcuts={shortcut}
        title={shortcut && translate('common.shortcut', { key: shortcut.toUpperCase() })}
        onClick={(event) => {
          event.stopPropagation();
          setOpen(true);
        }}
      >
        {translate(label)}
      </Button>
      {isOpen && <FormDialog title={title} onClose={() => setOpen(false)} {...dialog} />}
    </>
  );
}
