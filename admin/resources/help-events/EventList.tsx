import { TextInput, useTranslate } from 'react-admin';
import type { HelpEventRecordFragment as HelpEvent } from '../../api/generated/graphql.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField, MomentField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { Verdict } from '../article-feedback/Verdict.tsx';

const filters = [
  <EnumInput source="kind" type="HelpEventKind" alwaysOn />,
  <TextInput source="visitId" />,
  <TextInput source="segment" />,
  <PickInput source="articleId" reference="articles" />,
];

function Outcome({ kind, isHelpful, resultCount, source }: HelpEvent) {
  const translate = useTranslate();
  if (typeof isHelpful === 'boolean') return <Verdict isHelpful={isHelpful} />;
  if (kind === 'SEARCHED') return translate('resources.helpEvents.results', { smart_count: resultCount });
  return source?.replaceAll('_', ' ');
}

export default function EventList() {
  const translate = useTranslate();
  return (
    <ListPage filters={filters}>
      <Column source="createdAt">
        <MomentField source="createdAt" />
      </Column>
      <Column<HelpEvent> source="kind" render={({ kind }) => translate(`enums.HelpEventKind.${kind}`)} />
      <Column<HelpEvent>
        source="query"
        sx={{ overflowWrap: 'anywhere', width: '30%' }}
        render={({ article, query }) =>
          article ? <LinkField source="article" resource="articles" /> : query
        }
      />
      <Column<HelpEvent> source="resultCount" render={(event) => <Outcome {...event} />} />
      <Column source="route" sx={{ overflowWrap: 'anywhere' }} />
      <Column source="segment" />
      <Column<HelpEvent>
        source="visitId"
        render={({ visitId }) =>
          visitId && (
            <ListLink resource="helpEvents" filter={{ visitId }} label="resources.helpEvents.wholeVisit" />
          )
        }
      />
    </ListPage>
  );
}
