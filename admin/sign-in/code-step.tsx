import { useState, type ReactNode } from 'react';
import { required, TextInput } from 'react-admin';
import { ApiError } from '../api/client.ts';
import type { Values } from '../api/inputs.ts';

type Submit = (values: Values) => Promise<unknown>;

/** Adds the second factor to a form, once the server asks for it. Being asked is no error. */
export function useCodeStep(submit: Submit, isDue = false): { submit: Submit; codeInput: ReactNode } {
  const [isAsked, setAsked] = useState(isDue);
  return {
    submit: (values) =>
      submit(values).catch((error: unknown) => {
        if (isAsked || !(error instanceof ApiError && error.body.errors?.code)) throw error;
        setAsked(true);
      }),
    codeInput: isAsked && (
      <TextInput
        source="code"
        label="signIn.code"
        helperText="signIn.codeHint"
        autoComplete="one-time-code"
        autoFocus
        sx={{ mb: 1.5 }}
        validate={isDue ? required() : undefined}
      />
    ),
  };
}
