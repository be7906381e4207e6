import { WithRecord } from 'react-admin';
import type { SupportSheetRecordFragment as Sheet } from '../../api/generated/graphql.ts';
import { LinkField } from '../../components/fields.tsx';
import { RichTextView } from '../../components/RichTextView.tsx';
import { Panel, ShowPage } from '../../components/ShowPage.tsx';

export default function SheetShow() {
  return (
    <ShowPage badges={<LinkField source="customer" resource="customers" />}>
      <Panel>
        <WithRecord<Sheet> render={({ content }) => <RichTextView html={content.html} />} />
      </Panel>
    </ShowPage>
  );
}
