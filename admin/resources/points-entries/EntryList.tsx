import { Box } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { PointsEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import { InstantField, LinkField, RecordLink } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { MinutesField, PointsField } from '../support-contracts/fields.tsx';

function CauseField() {
  const translate = useTranslate();
  const entry = useRecordContext<Entry>();
  if (!entry) return null;
  const { kind, ticket, ticketNumber: number, note, author } = entry;
  const words = translate(
    number ? 'resources.pointsEntries.deletedTicket' : `enums.PointsEntryKind.${kind}`,
    { number },
  );

  return (
    <>
      {ticket ? <RecordLink resource="tickets" record={ticket} /> : words}
      <Box sx={{ typography: 'caption', color: 'text.secondary' }}>
        {[author?.name, note].filter(Boolean).join(' · ')}
      </Box>
    </>
  );
}

export function EntryColumns() {
  return (
    <>
      <Column source="createdAt" field={InstantField} sx={{ whiteSpace: 'nowrap' }} />
      <Column source="kind" field={CauseField} />
      <Column source="minutes" field={MinutesField} align="right" />
      <Column source="points" field={PointsField} align="right" />
      <Column source="balance" field={PointsField} align="right" />
    </>
  );
}

export default function EntryList() {
  return (
    <ListPage
      filters={[
        <PickInput source="contractId" reference="supportContracts" />,
        <EnumInput source="kind" type="PointsEntryKind" />,
      ]}
    >
      <Column source="contract">
        <LinkField source="contract" resource="supportContracts" />
      </Column>
      <EntryColumns />
    </ListPage>
  );
}
