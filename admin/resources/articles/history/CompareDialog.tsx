import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack, TextField } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { Comparison } from './Comparison.tsx';

interface Props {
  article: { id: string; currentVersion: number };
  number: number;
  onClose: () => void;
}

/** Opens on what one version changed, and compares any two. */
export function CompareDialog({ article, number, onClose }: Props) {
  const translate = useTranslate();
  const [range, setRange] = useState({ from: Math.max(1, number - 1), to: number });
  const numbers = Array.from(
    { length: article.currentVersion },
    (_, index) => article.currentVersion - index,
  );

  return (
    <Dialog open fullWidth maxWidth="md" onClose={onClose}>
      <DialogTitle>{translate('resources.articles.history.comparison')}</DialogTitle>
      <Stack direction="row" sx={{ gap: 2, px: 3, pb: 1, maxWidth: 420 }}>
        {(['from', 'to'] as const).map((end) => (
          <TextField
            key={end}
            select
            label={translate(`resources.articles.history.${end}`)}
            value={range[end]}
            slotProps={{ select: { native: true } }}
            onChange={({ target }) => setRange({ ...range, [end]: Number(target.value) })}
          >
            {numbers.map((option) => (
              <option key={option} value={option}>
                {translate('resources.articles.history.version', { number: option })}
              </option>
            ))}
          </TextField>
        ))}
      </Stack>
      <DialogContent dividers tabIndex={0}>
        <Comparison articleId={article.id} {...range} />
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>{translate('ra.action.close')}</Button>
      </DialogActions>
    </Dialog>
  );
}
