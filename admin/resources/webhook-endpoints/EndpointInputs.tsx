import { AutocompleteArrayInput, BooleanInput, TextInput, required } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';

const EVENT_TYPES = graphql(`
  query WebhookEventTypes {
    webhookEventTypes {
      name
    }
  }
`);

export default function EndpointInputs() {
  const { data } = useLiveQuery(EVENT_TYPES, {}, { refreshOn: [] });
  const choices = data?.webhookEventTypes?.map(({ name }) => ({ id: name, name }));
  return (
    <>
      <TextInput source="url" type="url" autoFocus validate={required()} />
      <TextInput source="description" />
      <AutocompleteArrayInput
        source="eventTypes"
        choices={choices}
        isPending={!choices}
        translateChoice={false}
        validate={required()}
      />
      <BooleanInput source="isEnabled" defaultValue={true} />
    </>
  );
}
