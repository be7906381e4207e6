import { Autocomplete, Box, Checkbox, FormControlLabel, InputBase } from '@mui/material';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import type { UpdateTicketInput } from '../../../api/generated/graphql.ts';
import { EnumField, InstantField, UserField } from '../../../components/fields.tsx';
import { InlinePicker } from '../../../components/InlinePicker.tsx';
import { Detail, Details, Panel } from '../../../components/ShowPage.tsx';
import { useAction } from '../../../components/use-action.ts';
import { UPDATE } from '../operations.ts';
import { useTicket } from '../use-ticket.ts';

const labelOf = (field: string) => `resources.tickets.fields.${field}`;

function Line({ field, children }: { field: string; children: ReactNode }) {
  return (
    <>
      <Box component="dt" sx={{ color: 'text.secondary' }}>
        {useTranslate()(labelOf(field))}
      </Box>
      <Box component="dd" sx={{ mx: 0, my: -0.5 }}>
        {children}
      </Box>
    </>
  );
}

/** Each change is saved as it is made. */
export function Properties({ canWrite }: { canWrite: boolean }) {
  const translate = useTranslate();
  const ticket = useTicket();
  const { mutate: save } = useAction((input: UpdateTicketInput) => request(UPDATE, { id: ticket.id, input }));
  const links = [
    ['assignee', 'users', { isActive: true }],
    ['team', 'teams'],
    ['status', 'ticketStatuses'],
    ['priority', 'ticketPriorities'],
    ['category', 'ticketCategories'],
    ['subCategory', 'ticketSubCategories', { categoryId: ticket.category?.id }],
  ] as const;

  return (
    <Panel>
      <Details>
        {links.map(([field, reference, filter]) => (
          <Line key={field} field={field}>
            <InlinePicker
              label={labelOf(field)}
              reference={reference}
              filter={filter}
              value={ticket[field]}
              isReadOnly={!canWrite}
              onChange={(id) => save({ [`${field}Id`]: id })}
            />
          </Line>
        ))}
        <Line field="tags">
          <Autocomplete
            multiple
            freeSolo
            autoSelect
            disableClearable
            size="small"
            options={[]}
            value={ticket.tags}
            readOnly={!canWrite}
            onChange={(_, tags) => save({ tags })}
            renderInput={({ InputProps, inputProps }) => (
              <InputBase
                {...InputProps}
                fullWidth
                placeholder={canWrite ? translate('tickets.addTag') : ''}
                inputProps={{ ...inputProps, 'aria-label': translate(labelOf('tags')) }}
                sx={{ typography: 'body2', flexWrap: 'wrap' }}
              />
            )}
          />
        </Line>
        {['openedAt', 'firstResponseAt', ticket.isOpen ? 'dueAt' : 'closedAt'].map((source) => (
          <Detail key={source} source={source}>
            <InstantField source={source} />
          </Detail>
        ))}
        <Detail source="origin">
          <EnumField source="origin" type="Origin" />
        </Detail>
        <Detail source="assignedBy">
          <UserField source="assignedBy" />
        </Detail>
      </Details>
      {(['isBillable', 'isBilled'] as const).map((field) => (
        <FormControlLabel
          key={field}
          label={translate(labelOf(field))}
          disabled={!canWrite}
          slotProps={{ typography: { variant: 'body2' } }}
          sx={{ mb: -1 }}
          control={
            <Checkbox
              size="small"
              checked={ticket[field]}
              onChange={(_, checked) => save({ [field]: checked })}
            />
          }
        />
      ))}
    </Panel>
  );
}
