import { NullableBooleanInput, useTranslate } from 'react-admin';
import type { ServiceLevelRecordFragment as Level } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Badge, YesNoField } from '../../components/fields.tsx';
import { formatMinutes } from '../../components/format.ts';
import { PickInput } from '../../components/inputs.tsx';

export default function LevelList() {
  const translate = useTranslate();
  const any = translate('resources.serviceLevels.any');
  return (
    <ListPage
      filters={[
        <PickInput source="priorityId" reference="ticketPriorities" />,
        <PickInput source="contractId" reference="supportContracts" />,
        <NullableBooleanInput source="isActive" />,
      ]}
      sort={{ field: 'name', order: 'ASC' }}
    >
      <Column source="name" />
      <Column<Level>
        source="priority"
        render={({ priority }) => (priority ? <Badge label={priority.name} color={priority.color} /> : any)}
      />
      <Column<Level>
        source="contract"
        render={({ contract, contractType }) => (contract ?? contractType)?.name ?? any}
      />
      <Column<Level>
        source="firstResponseMinutes"
        render={({ firstResponseMinutes }) => firstResponseMinutes && formatMinutes(firstResponseMinutes)}
      />
      <Column<Level>
        source="resolutionMinutes"
        render={({ resolutionMinutes }) => formatMinutes(resolutionMinutes)}
      />
      <Column<Level>
        source="calendar"
        render={({ calendar }) => calendar?.name ?? translate('resources.serviceLevels.roundTheClock')}
      />
      <Column source="isActive" field={YesNoField} />
    </ListPage>
  );
}
