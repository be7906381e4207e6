import { useMutation } from '@tanstack/react-query';
import { useNotificationContext, useNotify } from 'react-admin';
import { ApiError } from '../api/client.ts';
import type { Values } from '../api/inputs.ts';
import { queryClient } from '../api/query-client.ts';

/** Runs a write, then says how it went and renews the screen. `success` is a message key. */
export function useAction<Input = void, Result = unknown>(
  act: (input: Input) => Promise<Result>,
  success?: string,
) {
  const notify = useNotify();
  const { resetNotifications } = useNotificationContext();
  return useMutation({
    mutationFn: act,
    // Messages wait their turn, so for a quick user the earlier ones would seem to be about this write.
    onMutate: () => resetNotifications(),
    onSuccess() {
      if (success) notify(success, { type: 'info' });
      void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'auth' });
    },
    onError: (error) => notify(error.message, { type: 'error' }),
  });
}

/** An error on a field that the form lacks could never be cleared, and would block every later submission. */
function errorsFor(values: object, error: Error): Record<string, string> {
  const byField = Object.entries((error instanceof ApiError && error.body.errors) || {});
  const shown = byField.filter(([path]) => path.replace(/\..*/, '') in values);
  return { ...Object.fromEntries(shown), 'root.serverError': error.message };
}

/** For `catch`, where a form names a field otherwise than the API: it moves each error to its input. */
export function renamingFields(names: Record<string, string>): (error: unknown) => never {
  return (error) => {
    if (error instanceof ApiError && error.body.errors) {
      const renamed = Object.entries(error.body.errors).map(
        ([path, text]) => [names[path] ?? path, text] as const,
      );
      error.body.errors = Object.fromEntries(renamed);
    }
    throw error;
  };
}

/** A form that is changed and sent again after a lost answer finds its key taken. */
function explainRepeat(error: unknown): never {
  throw error instanceof ApiError && error.body.errors?.idempotencyKey
    ? new Error('common.wentThrough')
    : error;
}

/** The same as a form's `onSubmit`, which returns the server's errors for the form to show on its fields. */
export function useSubmit<Input = Values>(act: (values: Input) => Promise<unknown>, success?: string) {
  const { mutateAsync } = useAction((values: Input) => act(values).catch(explainRepeat), success);
  return (values: object): Promise<Record<string, string> | undefined> =>
    mutateAsync(values as Input).then(
      () => undefined,
      (error: Error) => errorsFor(values, error),
    );
}
