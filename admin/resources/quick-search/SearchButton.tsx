import SearchIcon from '@mui/icons-material/Search';
import { Box, Button, Dialog } from '@mui/material';
import { useEffect, useState } from 'react';
import { useTranslate } from 'react-admin';
import { Results } from './Results.tsx';

const IS_APPLE = /Mac|iPad|iPhone/.test(navigator.userAgent);

export default function SearchButton() {
  const translate = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const label = translate('quickSearch.label');
  const close = () => setOpen(false);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <Button
        size="small"
        variant="outlined"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
        sx={{ mx: 1, gap: 1, minWidth: 0, flexShrink: 0, color: 'text.secondary', borderColor: 'divider' }}
      >
        <SearchIcon fontSize="small" titleAccess={label} />
        <Box
          aria-hidden
          component="span"
          sx={{ display: { xs: 'none', md: 'flex' }, gap: 5, fontWeight: 400 }}
        >
          {translate('quickSearch.button')}
          <span>{translate(IS_APPLE ? 'quickSearch.appleKeys' : 'quickSearch.keys')}</span>
        </Box>
      </Button>
      {isOpen && (
        <Dialog
          open
          fullWidth
          onClose={close}
          slotProps={{ paper: { 'aria-label': label, sx: { alignSelf: 'flex-start', mt: '10vh' } } }}
        >
          <Results onClose={close} />
        </Dialog>
      )}
    </>
  );
}
