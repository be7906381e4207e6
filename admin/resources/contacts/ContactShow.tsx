import { InstantField, LinkField } from '../../components/fields.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';

export default function ContactShow() {
  return (
    <ShowPage>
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
        </Details>
      </Panel>
    </ShowPage>
  );
}
