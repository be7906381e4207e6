import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';

const REMOVE = graphql(`
  mutation RemoveUserAvatar($id: ID!) {
    removeUserAvatar(id: $id) {
      id
    }
  }
`);

export function RemoveAvatarButton({ id }: { id: string }) {
  return (
    <ActionButton
      label="resources.users.removeAvatar"
      permission="profile:write"
      act={() => request(REMOVE, { id })}
    />
  );
}
