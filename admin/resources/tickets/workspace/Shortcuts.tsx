import { Box, Dialog, DialogContent, DialogTitle } from '@mui/material';
import { Fragment } from 'react';
import { useTranslate } from 'react-admin';
import { Details } from '../../../components/ShowPage.tsx';

const KEYS = {
  r: 'R',
  n: 'N',
  send: 'Ctrl/⌘ ↵',
  leave: 'Esc',
  a: 'A',
  c: 'C',
  t: 'T',
  j: 'J',
  k: 'K',
  u: 'U',
};

export function Shortcuts({ onClose }: { onClose: () => void }) {
  const translate = useTranslate();
  return (
    <Dialog open onClose={onClose}>
      <DialogTitle>{translate('tickets.shortcuts.title')}</DialogTitle>
      <DialogContent sx={{ typography: 'body2', minWidth: 300 }}>
        <Details>
          {Object.entries(KEYS).map(([name, key]) => (
            <Fragment key={name}>
              <dt>
                <Box
                  component="kbd"
                  sx={{ font: 'inherit', px: 0.75, border: 1, borderColor: 'divider', borderRadius: 0.5 }}
                >
                  {key}
                </Box>
              </dt>
              <Box component="dd" sx={{ m: 0 }}>
                {translate(`tickets.shortcuts.${name}`)}
              </Box>
            </Fragment>
          ))}
        </Details>
      </DialogContent>
    </Dialog>
  );
}
