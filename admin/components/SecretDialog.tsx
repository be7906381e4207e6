import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  TextField,
} from '@mui/material';
import { createContext, use, useState, type ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { useCopy } from './use-copy.ts';

/** `messages` holds a `title` and a `hint`. */
type ShowSecret = (messages: string, secret: string) => void;

const SecretContext = createContext<ShowSecret>(() => undefined);

/** Shows a key or link that the server gives only once. */
export const useShowSecret = (): ShowSecret => use(SecretContext);

/** Stands above the screens, so that a list that renews itself cannot take the secret away. */
export function SecretDialogProvider({ children }: { children: ReactNode }) {
  const translate = useTranslate();
  const copy = useCopy();
  const [shown, setShown] = useState<{ messages: string; secret: string }>();

  return (
    <SecretContext value={(messages, secret) => setShown({ messages, secret })}>
      {children}
      {shown && (
        <Dialog open fullWidth>
          <DialogTitle>{translate(`${shown.messages}.title`)}</DialogTitle>
          <DialogContent>
            <DialogContentText sx={{ mb: 1 }}>{translate(`${shown.messages}.hint`)}</DialogContentText>
            <TextField
              value={shown.secret}
              autoFocus
              onFocus={(event) => event.target.select()}
              slotProps={{
                htmlInput: { readOnly: true, 'aria-label': translate(`${shown.messages}.title`) },
              }}
            />
          </DialogContent>
          <DialogActions>
            {window.isSecureContext && (
              <Button onClick={() => copy(shown.secret)}>{translate('common.copy')}</Button>
            )}
            <Button variant="contained" onClick={() => setShown(undefined)}>
              {translate('common.done')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </SecretContext>
  );
}
