import { Box, Button, Divider, Menu, MenuItem } from '@mui/material';
import { useState } from 'react';
import { required, TextInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { PresenceStatus, SetMyPresenceInput } from '../../api/generated/graphql.ts';
import { useCan, useSession } from '../../api/session.ts';
import { FormDialog } from '../../components/FormDialog.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { useAction } from '../../components/use-action.ts';
import { PresenceDot } from './PresenceDot.tsx';
import { STATUSES, usePresenceOf } from './team.ts';
import { useHeartbeat } from './use-heartbeat.ts';

const SET_MY_PRESENCE = graphql(`
  mutation SetMyPresence($input: SetMyPresenceInput!) {
    setMyPresence(input: $input) {
      status
    }
  }
`);

const setMyPresence = (input: SetMyPresenceInput) => request(SET_MY_PRESENCE, { input });

export default function PresenceSwitch() {
  const translate = useTranslate();
  const { me } = useSession();
  const presence = usePresenceOf(me.id);
  const canWrite = useCan('scheduling:write');
  useHeartbeat(me.id, canWrite);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [isWriting, setWriting] = useState(false);
  const { mutate } = useAction(setMyPresence);
  if (!canWrite || !presence) return null;

  const nameOf = (status: PresenceStatus) => translate(`enums.PresenceStatus.${status}`);

  return (
    <>
      <Button
        color="inherit"
        aria-haspopup="menu"
        aria-label={translate('pages.presence.myStatus', { status: nameOf(presence.status) })}
        title={presence.message ?? undefined}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ gap: 1, px: 1.5, minWidth: 0, flexShrink: 0 }}
      >
        <PresenceDot status={presence.status} />
        <Box component="span" sx={{ display: { xs: 'none', sm: 'inline' } }}>
          {nameOf(presence.status)}
        </Box>
      </Button>

      <Menu
        anchorEl={anchor}
        open={anchor !== null}
        onClose={() => setAnchor(null)}
        onClick={() => setAnchor(null)}
      >
        {STATUSES.map((status) => (
          <MenuItem
            key={status}
            selected={status === presence.status}
            onClick={() => mutate({ status })}
            sx={{ gap: 1.5 }}
          >
            <PresenceDot status={status} />
            {nameOf(status)}
          </MenuItem>
        ))}
        <Divider />
        <MenuItem onClick={() => setWriting(true)}>{translate('pages.presence.setMessage')}</MenuItem>
      </Menu>

      {isWriting && (
        <FormDialog
          title="pages.presence.messageTitle"
          defaultValues={{ status: presence.status, message: presence.message }}
          submit={setMyPresence}
          onClose={() => setWriting(false)}
        >
          <EnumInput
            source="status"
            type="PresenceStatus"
            label="pages.presence.status"
            validate={required()}
          />
          <TextInput
            source="message"
            label="pages.presence.message"
            helperText="pages.presence.messageHint"
            autoFocus
          />
        </FormDialog>
      )}
    </>
  );
}
