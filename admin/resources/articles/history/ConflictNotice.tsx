import { Alert, AlertTitle, Button, Paper } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Comparison, type Compared } from './Comparison.tsx';

/** Shows what was saved while the form was open. The form cannot be saved until its user has accepted that. */
export function ConflictNotice({ onAccept, ...compared }: Compared & { onAccept: () => void }) {
  const translate = useTranslate();
  return (
    <Alert severity="warning" sx={{ width: '100%', mb: 2, '& > .MuiAlert-message': { flex: 1 } }}>
      <AlertTitle>{translate('resources.articles.conflict.title', { number: compared.to })}</AlertTitle>
      {translate('resources.articles.conflict.advice')}
      <Paper variant="outlined" tabIndex={0} sx={{ my: 1, p: 2, maxHeight: 260, overflowY: 'auto' }}>
        <Comparison {...compared} />
      </Paper>
      <Button size="small" variant="outlined" color="inherit" onClick={onAccept}>
        {translate('resources.articles.conflict.accept')}
      </Button>
    </Alert>
  );
}
