import { DateInput, NumberInput, required, TextArrayInput, TextInput, useRecordContext } from 'react-admin';
import { DecimalInput, PickInput, Row } from '../../components/inputs.tsx';

const hint = (source: string) => ({ source, helperText: `resources.supportContracts.${source}Hint` });

export default function ContractInputs() {
  const isSaved = useRecordContext()?.id !== undefined;
  return (
    <>
      <Row>
        <PickInput source="customerId" reference="customers" validate={required()} readOnly={isSaved} />
        <PickInput source="typeId" reference="supportContractTypes" />
      </Row>
      <Row>
        <TextInput source="name" />
        <DecimalInput {...(isSaved && hint('initialPoints'))} source="initialPoints" validate={required()} />
      </Row>
      <Row>
        <DateInput source="signedOn" />
        <DateInput source="startsOn" />
        <DateInput source="endsOn" />
      </Row>
      <Row>
        <DecimalInput {...hint('alertPoints')} />
        <TextArrayInput {...hint('alertAddresses')} autoSelect />
      </Row>
      <Row>
        <DecimalInput {...hint('renewalPoints')} />
        <NumberInput {...hint('renewalMonths')} />
      </Row>
    </>
  );
}
