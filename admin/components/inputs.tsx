import { Stack } from '@mui/material';
import { useEffect, useRef, type ReactNode } from 'react';
import {
  AutocompleteArrayInput,
  AutocompleteInput,
  ReferenceArrayInput,
  ReferenceInput,
  SelectInput,
  TextInput,
  useFieldValue,
  type CommonInputProps,
  type OptionText,
  type TextInputProps,
} from 'react-admin';
import { enums } from 'virtual:api-shapes';
import { languageName } from './format.ts';
import { locale } from './locale.ts';

export const LANGUAGES = [
  'en',
  'fr',
  'nl',
  'de',
  'es',
  'it',
  'pt',
  'pl',
  'sv',
  'da',
  'fi',
  'nb',
  'cs',
  'ro',
  'tr',
  'ja',
  'zh',
  'ar',
];

type Props = CommonInputProps & Pick<TextInputProps, 'sx'>;
type PickProps = Props & {
  reference: string;
  filter?: object;
  autoFocus?: boolean;
  optionText?: OptionText;
};

/** Inputs side by side, or stacked on a narrow screen. */
export function Row({ children }: { children: ReactNode }) {
  return (
    <Stack
      direction={{ xs: 'column', sm: 'row' }}
      sx={{ width: '100%', columnGap: 2, '&& > *': { flex: 1, minWidth: 0 } }}
    >
      {children}
    </Stack>
  );
}

/** Picks a record of another resource by typing. Where the form directs the focus, Enter takes the first match. */
export function PickInput({ source, reference, filter, autoFocus, alwaysOn: _, ...props }: PickProps) {
  const input = useRef<HTMLInputElement>(null);
  // React's own `autoFocus` comes before react-admin's focus handler is ready, and that throws.
  useEffect(() => {
    if (autoFocus) input.current?.focus();
  }, [autoFocus]);

  return (
    <ReferenceInput source={source} reference={reference} filter={filter}>
      <AutocompleteInput
        autoHighlight={autoFocus !== undefined}
        TextFieldProps={{ inputRef: input }}
        {...props}
      />
    </ReferenceInput>
  );
}

export function PickManyInput({ source, reference, filter, alwaysOn: _, ...props }: PickProps) {
  return (
    <ReferenceArrayInput source={source} reference={reference} filter={filter}>
      <AutocompleteArrayInput {...props} />
    </ReferenceArrayInput>
  );
}

/** Offers the values of one of the API's enums, worded by `enums.<type>.<value>`. */
export function EnumInput({ type, ...props }: Props & { type: string }) {
  return <SelectInput choices={enums[type]?.map((id) => ({ id, name: `enums.${type}.${id}` }))} {...props} />;
}

/** Keeps what is typed as text, so that no digit passes through a float. */
export function DecimalInput(props: TextInputProps) {
  return <TextInput slotProps={{ htmlInput: { inputMode: 'decimal' } }} {...props} />;
}

export function LanguageInput(props: Props) {
  // The API takes any language, so the record's own may not be in the list.
  const saved = useFieldValue({ source: props.source }) as string | null | undefined;
  const choices = [...new Set([...LANGUAGES, saved ?? 'en'])].map((id) => ({ id, name: languageName(id) }));
  return <AutocompleteInput choices={choices} translateChoice={false} {...props} />;
}

export function CurrencyInput(props: Props) {
  const names = new Intl.DisplayNames(locale, { type: 'currency' });
  const choices = Intl.supportedValuesOf('currency').map((id) => ({ id, name: `${id} · ${names.of(id)}` }));
  return <AutocompleteInput choices={choices} translateChoice={false} {...props} />;
}

export function TimeZoneInput(props: Props) {
  const zones = new Set([
    'UTC',
    Intl.DateTimeFormat().resolvedOptions().timeZone,
    ...Intl.supportedValuesOf('timeZone'),
  ]);
  return <AutocompleteInput choices={[...zones]} translateChoice={false} {...props} />;
}

export function AddressInputs({ source = 'address' }: { source?: string }) {
  return (
    <>
      <TextInput source={`${source}.street`} label="fields.address.street" />
      <Row>
        <TextInput source={`${source}.postalCode`} label="fields.address.postalCode" />
        <TextInput source={`${source}.city`} label="fields.address.city" />
        <TextInput source={`${source}.countryCode`} label="fields.address.countryCode" placeholder="BE" />
      </Row>
    </>
  );
}
