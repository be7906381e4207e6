import { PasswordInput, required } from 'react-admin';

interface Props {
  source: string;
  isSaved: boolean;
  /** Unless one is saved. */
  isRequired?: boolean;
  hint?: string;
}

/** The API never gives a secret back, and only says whether it has one. */
export function SecretInput({ source, isSaved, isRequired, hint }: Props) {
  return (
    <PasswordInput
      source={source}
      autoComplete="new-password"
      validate={isRequired && !isSaved ? required() : undefined}
      helperText={isSaved ? 'common.secretKept' : hint}
    />
  );
}
