import AddIcon from '@mui/icons-material/Add';
import UpIcon from '@mui/icons-material/ArrowUpward';
import RemoveIcon from '@mui/icons-material/Close';
import { Box, Button, IconButton, MenuItem, Stack, TextField, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useFieldArray } from 'react-hook-form';
import { Row } from '../../components/inputs.tsx';
import { kindOf, kindsOf, newRow, type RowList, type RuleRow } from './kinds.ts';
import { ComparisonInput, ValueInput } from './ValueInput.tsx';

/** The conditions or the actions of a rule: each row chooses what it is about, and then asks for that value. */
export function RuleRows({ list }: { list: RowList }) {
  const translate = useTranslate();
  const { fields, append, update, remove, swap } = useFieldArray<Record<RowList, RuleRow[]>>({ name: list });
  const kinds = kindsOf(list);

  return (
    <Box sx={{ width: '100%', mb: 2 }}>
      <Typography variant="subtitle2" component="h3">
        {translate(`automation.${list}.title`)}
      </Typography>
      {fields.map((row, index) => {
        const kind = kindOf(list, row);
        const name = translate(`automation.${list}.row`, { number: index + 1 });
        return (
          <Stack
            key={row.id}
            role="group"
            aria-label={name}
            direction="row"
            sx={{ alignItems: 'start', gap: 1, mt: 0.5 }}
          >
            <Row>
              <TextField
                select
                label={name}
                value={kind}
                onChange={(event) => update(index, newRow(event.target.value))}
              >
                {kinds.map((choice) => (
                  <MenuItem key={choice} value={choice}>
                    {translate(`automation.${list}.kinds.${choice}`)}
                  </MenuItem>
                ))}
              </TextField>
              {list === 'conditions' && <ComparisonInput path={`${list}.${index}`} kind={kind} />}
              <ValueInput path={`${list}.${index}`} kind={kind} />
            </Row>
            <Stack direction="row" sx={{ pt: 1.5 }}>
              <IconButton
                size="small"
                title={translate('automation.moveUp')}
                disabled={index === 0}
                onClick={() => swap(index, index - 1)}
              >
                <UpIcon fontSize="small" />
              </IconButton>
              <IconButton size="small" title={translate('automation.remove')} onClick={() => remove(index)}>
                <RemoveIcon fontSize="small" />
              </IconButton>
            </Stack>
          </Stack>
        );
      })}
      <Button
        size="small"
        startIcon={<AddIcon />}
        sx={{ mt: 0.5 }}
        onClick={() => append(newRow(kinds[0] ?? ''))}
      >
        {translate(`automation.${list}.add`)}
      </Button>
    </Box>
  );
}
