import { Avatar, Button, Stack, Typography } from '@mui/material';
import { useRef } from 'react';
import { useTranslate } from 'react-admin';
import { call } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { RemoveAvatarButton } from '../users/RemoveAvatarButton.tsx';

const MY_AVATAR = graphql(`
  query MyAvatar {
    me {
      id
      name
      avatarUrl
    }
  }
`);

export function AvatarPanel() {
  const translate = useTranslate();
  const picker = useRef<HTMLInputElement>(null);
  const me = useLiveQuery(MY_AVATAR, {}, { refreshOn: ['User'] }).data?.me;
  const upload = useAction((body: File) => call('/api/me/avatar', { method: 'POST', body }));
  if (!useCan('profile:write') || !me) return null;

  return (
    <Panel title="resources.profile.avatar">
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 2 }}>
        <Avatar src={me.avatarUrl ?? undefined} alt={me.name} sx={{ width: 56, height: 56 }} />
        <Typography variant="body2" color="textSecondary" sx={{ flex: '1 1 240px' }}>
          {translate('resources.profile.avatarHint')}
        </Typography>
        <Button size="small" loading={upload.isPending} onClick={() => picker.current?.click()}>
          {translate('resources.profile.chooseAvatar')}
        </Button>
        {me.avatarUrl && <RemoveAvatarButton id={me.id} />}
        <input
          ref={picker}
          type="file"
          accept="image/png,image/jpeg,image/gif,image/webp"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) upload.mutate(target.files[0]);
            target.value = '';
          }}
        />
      </Stack>
    </Panel>
  );
}
