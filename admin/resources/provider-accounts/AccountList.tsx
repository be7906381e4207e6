import { BooleanInput } from 'react-admin';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, MomentField, YesNoField } from '../../components/fields.tsx';
import { AccountBadges } from './fields.tsx';

export default function AccountList() {
  return (
    <ListPage filters={[<BooleanInput source="isActive" />, <BooleanInput source="isTest" />]}>
      <Column source="name" />
      <Column source="provider">
        <EnumField source="provider" type="PaymentProvider" />
      </Column>
      <Column source="state">
        <AccountBadges />
      </Column>
      <Column source="collectsAutomatically" field={YesNoField} />
      <Column source="lastSyncedAt" field={MomentField} />
    </ListPage>
  );
}
