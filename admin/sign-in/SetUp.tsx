import { BooleanInput, required, TextInput } from 'react-admin';
import { CurrencyInput, Row, TimeZoneInput } from '../components/inputs.tsx';
import { Doorway, useEnterWithToken } from './Doorway.tsx';
import { NewPasswordInput } from './PasswordPages.tsx';

const DEFAULTS = {
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  currency: 'EUR',
  withSampleData: false,
};

export default function SetUp() {
  return (
    <Doorway messages="signIn.setUp" submit={useEnterWithToken('set-up')} defaultValues={DEFAULTS}>
      <TextInput
        source="name"
        label="signIn.setUp.name"
        autoComplete="organization"
        autoFocus
        validate={required()}
      />
      <Row>
        <TimeZoneInput source="timeZone" label="signIn.setUp.timeZone" validate={required()} />
        <CurrencyInput source="currency" label="signIn.setUp.currency" validate={required()} />
      </Row>
      <TextInput source="owner.name" label="signIn.name" autoComplete="name" validate={required()} />
      <TextInput
        source="owner.email"
        label="signIn.email"
        type="email"
        autoComplete="username"
        validate={required()}
      />
      <NewPasswordInput source="owner.password" label="signIn.password" />
      <BooleanInput source="withSampleData" label="signIn.setUp.withSampleData" />
    </Doorway>
  );
}
