import {
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
} from '@mui/material';
import { useTranslate } from 'react-admin';
import { useCopy } from '../../components/use-copy.ts';

/** Only its own button closes it, because the codes are never shown again. */
export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose: () => void }) {
  const translate = useTranslate();
  const copy = useCopy();
  const text = `${codes.join('\n')}\n`;
  return (
    <Dialog open fullWidth maxWidth="sm">
      <DialogTitle>{translate('twoFactor.codes.title')}</DialogTitle>
      <DialogContent>
        <DialogContentText>{translate('twoFactor.codes.hint')}</DialogContentText>
        <Box
          component="ul"
          sx={{
            columns: '2 12rem',
            listStyle: 'none',
            p: 2,
            mb: 0,
            borderRadius: 1,
            bgcolor: 'action.hover',
            fontFamily: 'monospace',
            lineHeight: 2,
            textAlign: 'center',
          }}
        >
          {codes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </Box>
      </DialogContent>
      <DialogActions sx={{ px: 3, pb: 2 }}>
        <Button href={`data:text/plain,${encodeURIComponent(text)}`} download="ledgerdesk-recovery-codes.txt">
          {translate('twoFactor.codes.download')}
        </Button>
        {window.isSecureContext && <Button onClick={() => copy(text)}>{translate('common.copy')}</Button>}
        <Button variant="contained" onClick={onClose}>
          {translate('twoFactor.codes.saved')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
