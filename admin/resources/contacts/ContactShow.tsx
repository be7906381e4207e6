import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { PersonalDataButtons } from './PersonalDataButtons.tsx';

export default function ContactShow() {
  return (
    <ShowPage actions={<PersonalDataButtons />}>
      <Panel>
        <Details>
          <Detail source="customer">
            <LinkField source="customer" resource="customers" />
          </Detail>
          <Detail source="email" />
          <Detail source="phone" />
          <Detail source="createdAt">
            <InstantField source="createdAt" />
          </Detail>
          <Detail source="erasedAt">
            <InstantField source="erasedAt" />
          </Detail>
        </Details>
      </Panel>
    </ShowPage>
  );
}
