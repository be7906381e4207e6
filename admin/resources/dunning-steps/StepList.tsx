import { useListContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { DunningStepRecordFragment as Step } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, YesNoField } from '../../components/fields.tsx';
import { formatAmount } from '../invoices/figures.ts';

const ADD_STANDARD = graphql(`
  mutation AddStandardDunningSteps {
    addStandardDunningSteps {
      id
    }
  }
`);

function AddStandardButton() {
  if (useListContext().total !== 0) return null;
  return (
    <ActionButton
      label="resources.dunningSteps.addStandard"
      variant="outlined"
      permission="billing:write"
      act={() => request(ADD_STANDARD, {})}
    />
  );
}

export default function StepList() {
  const { currency } = useSession().organization;
  return (
    <ListPage actions={<AddStandardButton />}>
      <Column source="daysAfterDue" />
      <Column source="action">
        <EnumField source="action" type="DunningAction" />
      </Column>
      <Column source="text" />
      <Column<Step>
        source="feeAmount"
        align="right"
        render={({ action, feeAmount }) =>
          action === 'ADD_FEE' && feeAmount && formatAmount(feeAmount, currency)
        }
      />
      <Column source="isActive" field={YesNoField} />
    </ListPage>
  );
}
