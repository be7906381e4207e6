import { Box } from '@mui/material';
import { DateInput, NullableBooleanInput, useRecordContext, useTranslate } from 'react-admin';
import type { TimeSegmentRecordFragment as Segment } from '../../api/generated/graphql.ts';
import { Badge, LinkField, RecordLink, UserField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { DayField, MinutesField, PointsField } from '../support-contracts/fields.tsx';
import { InvoicingTicketButton } from './InvoicingTicketButton.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="userId" reference="users" />,
  <PickInput source="contractId" reference="supportContracts" />,
  <DateInput source="from" />,
  <DateInput source="until" />,
  <NullableBooleanInput source="isOutsideContract" />,
  <NullableBooleanInput source="isToBill" />,
];

function WorkField() {
  const segment = useRecordContext<Segment>();
  return (
    <>
      <RecordLink resource="tickets" record={segment?.ticket} />
      <Box sx={{ typography: 'caption', color: 'text.secondary' }}>{segment?.description}</Box>
    </>
  );
}

function PayerField() {
  const translate = useTranslate();
  const segment = useRecordContext<Segment>();
  if (segment?.contract) return <RecordLink resource="supportContracts" record={segment.contract} />;
  return (
    <Badge label={translate(`resources.timeSegments.${segment?.chargedMinutes ? 'outside' : 'free'}`)} />
  );
}

export default function SegmentList() {
  return (
    <ListPage filters={filters} actions={<InvoicingTicketButton />}>
      <Column source="workedOn" field={DayField} />
      <Column source="ticket" field={WorkField} />
      <Column source="ticket.customer" label="fields.customer">
        <LinkField source="ticket.customer" resource="customers" />
      </Column>
      <Column source="user" field={UserField} />
      <Column source="contract" field={PayerField} />
      <Column
        source="minutes"
        label="resources.timeSegments.fields.time"
        field={MinutesField}
        align="right"
      />
      <Column source="points" field={PointsField} align="right" />
    </ListPage>
  );
}
