import type { ReactNode } from 'react';
import {
  Create,
  DeleteButton,
  Edit,
  SaveButton,
  SimpleForm,
  Toolbar,
  useResourceContext,
  type CreateProps,
  type EditProps,
} from 'react-admin';
import { resourceNamed } from '../shell/features.ts';

/**
 * A live update renews the fields that the user has not touched, and only those. It is one object because
 * react-admin resets the form, errors and all, whenever it gets a new one.
 */
export const RESET_OPTIONS = { keepDirtyValues: true };
/** The server may save another form of what was typed. That difference must not keep the page from leaving. */
const EDIT_RESET_OPTIONS = { ...RESET_OPTIONS, keepIsSubmitSuccessful: true };

const WIDTH = { maxWidth: 820, mt: 1 };

/** Without children, it shows the resource's `inputs`. */
export function CreatePage({ children, ...props }: Partial<CreateProps>) {
  const { inputs: Inputs, show } = resourceNamed(useResourceContext());
  return (
    <Create redirect={show ? 'show' : 'list'} sx={WIDTH} {...props}>
      <SimpleForm warnWhenUnsavedChanges>{children ?? (Inputs && <Inputs />)}</SimpleForm>
    </Create>
  );
}

/** Waits for the server's answer, so that its errors land on their fields. */
export function EditPage({ children, buttons, ...props }: Partial<EditProps> & { buttons?: ReactNode }) {
  const { inputs: Inputs, show, isDeletable = true } = resourceNamed(useResourceContext());
  const toolbar = (
    <Toolbar sx={{ gap: 1 }}>
      <SaveButton sx={{ mr: 'auto' }} />
      {buttons}
      {isDeletable && <DeleteButton mutationMode="pessimistic" />}
    </Toolbar>
  );

  return (
    <Edit mutationMode="pessimistic" redirect={show ? 'show' : 'list'} actions={false} sx={WIDTH} {...props}>
      <SimpleForm warnWhenUnsavedChanges resetOptions={EDIT_RESET_OPTIONS} toolbar={toolbar}>
        {children ?? (Inputs && <Inputs />)}
      </SimpleForm>
    </Edit>
  );
}
