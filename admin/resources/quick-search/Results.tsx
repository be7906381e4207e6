import { Alert, Box, InputBase, LinearProgress, ListItemButton, Typography } from '@mui/material';
import { useEffect, useEffectEvent, useState, type KeyboardEvent } from 'react';
import { useTranslate } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { useHits, type Hit } from './use-hits.ts';

const LIST_ID = 'quick-search-results';
const optionId = (index: number) => `${LIST_ID}-${index}`;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

function Option({ hit, id, isChosen, open }: { hit: Hit; id: string; isChosen: boolean; open: () => void }) {
  return (
    <ListItemButton
      id={id}
      role="option"
      tabIndex={-1}
      selected={isChosen}
      aria-selected={isChosen}
      onClick={open}
      sx={{ gap: 1.5, py: 0.75, '& svg': { fontSize: 18, color: 'text.secondary' } }}
    >
      <hit.icon />
      <Typography variant="body2" noWrap sx={{ mr: 'auto' }}>
        {hit.label}
      </Typography>
      <Typography variant="caption" color="textSecondary" noWrap sx={{ flexShrink: 0, maxWidth: '40%' }}>
        {hit.remark}
      </Typography>
    </ListItemButton>
  );
}

export function Results({ onClose }: { onClose: () => void }) {
  const translate = useTranslate();
  const navigate = useNavigate();
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState(0);
  // Enter may come before the answer does.
  const [isOpening, setOpening] = useState(false);
  const { hits, isSearching, error } = useHits(text.trim());
  const chosenPath = hits[chosen]?.path;

  function open(path: string) {
    onClose();
    void navigate(path);
  }

  const openChosen = useEffectEvent(open);
  useEffect(() => {
    if (isOpening && chosenPath) openChosen(chosenPath);
  }, [isOpening, chosenPath]);

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) {
      event.preventDefault();
      setOpening(true);
    }
    if (!step || hits.length === 0) return;
    event.preventDefault();
    const next = (chosen + step + hits.length) % hits.length;
    setChosen(next);
    document.getElementById(optionId(next))?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <InputBase
        autoFocus
        value={text}
        placeholder={translate('quickSearch.placeholder')}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setText(target.value);
          setChosen(0);
          setOpening(false);
        }}
        inputProps={{
          role: 'combobox',
          'aria-label': translate('quickSearch.label'),
          'aria-expanded': hits.length > 0,
          'aria-controls': LIST_ID,
          'aria-activedescendant': chosenPath && optionId(chosen),
        }}
        sx={{ px: 2, py: 1.5, borderBottom: 1, borderColor: 'divider' }}
      />
      <LinearProgress aria-hidden sx={{ height: 2, visibility: isSearching ? 'visible' : 'hidden' }} />
      {error && <Alert severity="error">{translate(error.message)}</Alert>}
      <Box
        id={LIST_ID}
        role="listbox"
        tabIndex={0}
        hidden={hits.length === 0}
        aria-label={translate('quickSearch.results')}
        onKeyDown={onKeyDown}
        sx={{ overflowY: 'auto', maxHeight: '60vh' }}
      >
        {[...new Set(hits.map(({ group }) => group))].map((group) => (
          <div key={group} role="group" aria-label={group}>
            <Typography
              aria-hidden
              variant="caption"
              component="div"
              color="textSecondary"
              sx={{ px: 2, pt: 1, fontWeight: 600 }}
            >
              {group}
            </Typography>
            {hits.map(
              (hit, index) =>
                hit.group === group && (
                  <Option
                    key={hit.path}
                    hit={hit}
                    id={optionId(index)}
                    isChosen={index === chosen}
                    open={() => open(hit.path)}
                  />
                ),
            )}
          </div>
        ))}
      </Box>
      <Typography role="status" variant="caption" color="textSecondary" sx={{ px: 2, py: 1 }}>
        {translate(hits.length > 0 || isSearching ? 'quickSearch.hint' : 'quickSearch.nothing', { text })}
      </Typography>
    </>
  );
}
