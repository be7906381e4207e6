import type { MandateRecordFragment as Mandate } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { EnumField } from '../../components/fields.tsx';
import { Aside, DayField } from '../invoices/fields.tsx';
import { ProviderField } from '../provider-accounts/fields.tsx';

const TONES = { PENDING: 'warning', ACTIVE: 'success', SUSPENDED: 'error' } as const;

export function MandateStatus() {
  return <EnumField source="status" type="MandateStatus" tones={TONES} />;
}

export function MandateColumns() {
  return (
    <>
      <Column<Mandate>
        source="reference"
        render={({ reference, iban }) => (
          <>
            {reference}
            <Aside>{iban}</Aside>
          </>
        )}
      />
      <Column source="kind">
        <EnumField source="kind" type="MandateKind" />
        <Aside>
          <ProviderField />
        </Aside>
      </Column>
      <Column source="signedOn" field={DayField} />
      <Column<Mandate>
        source="status"
        render={({ reason }) => (
          <>
            <MandateStatus />
            <Aside>{reason}</Aside>
          </>
        )}
      />
    </>
  );
}
