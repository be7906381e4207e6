import { Autocomplete, Button, Popover, TextField, type ButtonProps } from '@mui/material';
import { useState } from 'react';
import { useGetList, useTranslate } from 'react-admin';
import { useAction } from '../../components/use-action.ts';

interface Props extends ButtonProps {
  resource: 'replyTemplates' | 'ticketTemplates';
  apply: (templateId: string) => Promise<void>;
}

function Search({ resource, onPick }: { resource: string; onPick: (id: string) => void }) {
  const translate = useTranslate();
  const [q, setQuery] = useState('');
  const { data = [], isPending } = useGetList<{ id: string; name: string }>(resource, {
    filter: { q },
    pagination: { page: 1, perPage: 50 },
  });

  return (
    <Autocomplete
      openOnFocus
      autoHighlight
      loading={isPending}
      options={data}
      filterOptions={(options) => options}
      getOptionLabel={({ name }) => name}
      noOptionsText={translate('resources.replyTemplates.none')}
      onInputChange={(_, text) => setQuery(text)}
      onChange={(_, template) => template && onPick(template.id)}
      renderInput={(props) => (
        <TextField {...props} autoFocus label={translate('resources.replyTemplates.find')} />
      )}
      sx={{ width: 340, px: 1.5, py: 0.5 }}
    />
  );
}

/** A button that opens a search over the names and texts of templates. */
export function TemplatePicker({ resource, apply, ...button }: Props) {
  const translate = useTranslate();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const { mutate, isPending } = useAction(apply);

  function onPick(id: string) {
    setAnchor(null);
    mutate(id);
  }

  return (
    <>
      <Button
        size="small"
        loading={isPending}
        onClick={(event) => setAnchor(event.currentTarget)}
        {...button}
      >
        {translate(`resources.${resource}.insert`)}
      </Button>
      <Popover
        open={anchor !== null}
        anchorEl={anchor}
        onClose={() => setAnchor(null)}
        anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
        transitionDuration={0}
        disableRestoreFocus
      >
        <Search resource={resource} onPick={onPick} />
      </Popover>
    </>
  );
}
