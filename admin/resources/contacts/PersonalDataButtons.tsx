import { Button } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import type { ContactRecordFragment as Contact } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useCan } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';

const ERASE = graphql(`
  mutation EraseContact($id: ID!) {
    eraseContact(id: $id) {
      id
    }
  }
`);

export function PersonalDataButtons() {
  const translate = useTranslate();
  const contact = useRecordContext<Contact>();
  if (!useCan('organization:manage') || !contact || contact.erasedAt) return null;
  return (
    <>
      <Button size="small" href={`/api/contacts/${contact.id}/personal-data`} download>
        {translate('resources.contacts.download')}
      </Button>
      <ActionButton
        label="resources.contacts.erase"
        confirm="resources.contacts.eraseWarning"
        success="resources.contacts.erased"
        color="error"
        act={() => request(ERASE, { id: contact.id })}
      />
    </>
  );
}
