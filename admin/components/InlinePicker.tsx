import { Autocomplete, InputBase } from '@mui/material';
import { useState } from 'react';
import { useGetList, useTranslate } from 'react-admin';
import { resourceNamed } from '../shell/features.ts';

interface Props {
  /** A message key. It names the input for screen readers. */
  label: string;
  reference: string;
  filter?: object;
  value: { id: string } | null | undefined;
  onChange: (id: string | null) => void;
  placeholder?: string;
  isReadOnly?: boolean;
}

/** Reads as plain text, and changes one link of a record in place. It fetches its choices when opened. */
export function InlinePicker({
  label,
  reference,
  filter,
  value,
  onChange,
  placeholder = 'common.none',
  isReadOnly,
}: Props) {
  const translate = useTranslate();
  const [q, setQuery] = useState<string>();
  const { data = [], isFetching } = useGetList<{ id: string }>(
    reference,
    { filter: { ...filter, q }, pagination: { page: 1, perPage: 25 } },
    { enabled: q !== undefined },
  );

  return (
    <Autocomplete
      size="small"
      value={value ?? null}
      options={data}
      loading={isFetching}
      readOnly={isReadOnly}
      forcePopupIcon={false}
      autoHighlight
      blurOnSelect
      filterOptions={(options) => options}
      getOptionKey={({ id }) => id}
      getOptionLabel={(option) => resourceNamed(reference).label(option as never)}
      isOptionEqualToValue={(a, b) => a.id === b.id}
      onOpen={() => setQuery((typed) => typed ?? '')}
      onClose={() => setQuery(undefined)}
      onInputChange={(_, text, reason) => reason === 'input' && setQuery(text)}
      // Emptying the text is the start of typing another name; only the clear button takes the value away.
      onChange={(event, option) => (option || event.type === 'click') && onChange(option?.id ?? null)}
      loadingText={translate('ra.message.loading')}
      noOptionsText={translate('ra.navigation.no_filtered_results', { name: '' })}
      clearText={translate('ra.action.clear_input_value')}
      slotProps={{ paper: { sx: { typography: 'body2', minWidth: 200 } } }}
      renderInput={({ InputProps, inputProps }) => (
        <InputBase
          {...InputProps}
          fullWidth
          placeholder={translate(placeholder)}
          inputProps={{ ...inputProps, 'aria-label': translate(label) }}
          sx={{
            typography: 'body2',
            pl: 0.75,
            '&&&:not(:hover, .Mui-focused)': { pr: 0 },
            ml: -0.75,
            borderRadius: 0.75,
            '&:hover, &.Mui-focused': { bgcolor: 'action.hover' },
          }}
        />
      )}
    />
  );
}
