import { useTranslate } from 'react-admin';
import type { SegmentRuleRecordFragment as Rule } from '../../api/generated/graphql.ts';
import { Badge, YesNoField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function SegmentRuleList() {
  const translate = useTranslate();
  return (
    <ListPage sort={{ field: 'segment', order: 'ASC' }}>
      <Column<Rule>
        source="segment"
        render={({ segment }) => segment ?? translate('resources.segmentRules.everyoneElse')}
      />
      <Column<Rule>
        source="priority"
        render={({ priority }) => priority && <Badge label={priority.name} color={priority.color} />}
      />
      <Column<Rule> source="team" render={({ team }) => team?.name} />
      <Column source="redirectUrl" />
      <Column<Rule>
        source="requiresIdentity"
        render={({ segment }) => segment && <YesNoField source="requiresIdentity" />}
      />
    </ListPage>
  );
}
