import { MenuItem, TextField } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { Row } from '../../components/inputs.tsx';
import type { Choices, Report } from './send-file.ts';

const ENCODINGS = [
  'utf-8',
  'windows-1252',
  'iso-8859-15',
  'macintosh',
  'cp850',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'shift_jis',
  'gbk',
];

interface Props {
  report: Report | undefined;
  choices: Choices;
  disabled: boolean;
  onChange: (choices: Choices) => void;
}

/** What a file does not say of itself. A choice that the file needs is marked. */
export function FileChoices({ report, choices, disabled, onChange }: Props) {
  const translate = useTranslate();
  const { sheets = [], questions = [] } = report ?? {};
  const same = (values: string[]) => Object.fromEntries(values.map((value) => [value, value]));
  const options = {
    decimalMark: { '.': '1,234.56', ',': '1.234,56' },
    dateOrder: { DMY: '31/12/2030', MDY: '12/31/2030' },
    ...(sheets.length > 1 && { sheet: same(sheets) }),
    ...(sheets.length === 0 && { encoding: same(ENCODINGS) }),
  };

  return (
    <Panel>
      <Row>
        {(Object.entries(options) as [keyof typeof options, Record<string, string>][]).map(
          ([name, labels]) => {
            const isAsked = questions.some((question) => question === name);
            return (
              <TextField
                select
                key={name}
                label={translate(`pages.imports.${name}`)}
                value={choices[name] ?? ''}
                disabled={disabled}
                error={isAsked}
                helperText={isAsked && translate('pages.imports.ambiguous')}
                slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
                onChange={({ target }) => onChange({ ...choices, [name]: target.value })}
              >
                <MenuItem value="">{translate('pages.imports.automatic')}</MenuItem>
                {Object.entries(labels).map(([value, label]) => (
                  <MenuItem key={value} value={value}>
                    {label}
                  </MenuItem>
                ))}
              </TextField>
            );
          },
        )}
      </Row>
    </Panel>
  );
}
