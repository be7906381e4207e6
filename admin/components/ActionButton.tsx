import { Button, type ButtonProps } from '@mui/material';
import { useState } from 'react';
import { Confirm, useTranslate } from 'react-admin';
import type { Values } from '../api/inputs.ts';
import { useCan } from '../api/session.ts';
import { FormDialog, type FormDialogProps } from './FormDialog.tsx';
import { useAction } from './use-action.ts';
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
