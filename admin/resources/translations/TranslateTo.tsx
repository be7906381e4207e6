import TranslateIcon from '@mui/icons-material/Translate';
import { Button, Menu, MenuItem } from '@mui/material';
import { useEffect, useState } from 'react';
import { useGetOne, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { languageName } from '../../components/format.ts';
import { LANGUAGES } from '../../components/inputs.tsx';
import type { Draft } from '../tickets/composer/draft.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { useCanTranslate } from './use-can-translate.ts';

type Values = Draft & { translateToLanguage?: string | null };

/** Chooses the language in which the draft is sent. The customer's own comes first. */
export default function TranslateTo() {
  const translate = useTranslate();
  const { setValue } = useFormContext<Values>();
  const { kind, translateToLanguage: chosen } = useWatch<Values>();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const isOffered = useCanTranslate() && kind !== 'NOTE';
  const id = useTicket().customer?.id ?? '';
  const customer = useGetOne<{ id: string; language: string | null }>(
    'customers',
    { id },
    { enabled: isOffered && id !== '' },
  ).data;
  useEffect(() => {
    if (kind === 'NOTE' && chosen) setValue('translateToLanguage', null);
  }, [kind, chosen, setValue]);
  if (!isOffered && !chosen) return null;

  const wording = (code?: string | null) =>
    code
      ? translate('translations.sendIn', { language: languageName(code) })
      : translate('translations.asWritten');
  return (
    <>
      <Button
        size="small"
        sx={{ ml: 1 }}
        startIcon={<TranslateIcon />}
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        {wording(chosen)}
      </Button>
      <Menu
        open={anchor !== null}
        anchorEl={anchor}
        onClose={() => setAnchor(null)}
        onClick={() => setAnchor(null)}
      >
        {[...new Set([null, customer?.language ?? null, ...LANGUAGES])].map((code) => (
          <MenuItem
            key={code ?? ''}
            dense
            selected={code === (chosen ?? null)}
            onClick={() => setValue('translateToLanguage', code)}
          >
            {wording(code)}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
