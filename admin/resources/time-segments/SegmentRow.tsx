import { Box, ButtonBase } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { TimeSegmentRecordFragment as Segment } from '../../api/generated/graphql.ts';
import { toChanges, withReferenceIds } from '../../api/inputs.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { formatDate, formatMinutes } from '../../components/format.ts';
import SegmentInputs from './SegmentInputs.tsx';

const UPDATE = graphql(`
  mutation EditTicketTime($id: ID!, $input: UpdateTimeSegmentInput!) {
    updateTimeSegment(id: $id, input: $input) {
      id
    }
  }
`);
const REMOVE = graphql(`
  mutation DeleteTicketTime($id: ID!) {
    deleteTimeSegment(id: $id)
  }
`);

/** One segment beside its ticket. It opens for editing if the user may change it. */
export function SegmentRow({ segment }: { segment: Segment }) {
  const translate = useTranslate();
  const { me, permissions } = useSession();
  // The segment as it was when its dialog opened, so that only what this user changes is sent.
  const [opened, setOpened] = useState<Segment>();
  const { id, minutes, description, workedOn, user, isChargeable } = segment;
  const facts = [user?.name, formatDate(workedOn), !isChargeable && translate('resources.timeSegments.free')];

  return (
    <>
      <ButtonBase
        focusRipple
        disabled={!permissions.includes(user?.id === me.id ? 'support:write' : 'support:manage')}
        onClick={() => setOpened(withReferenceIds(segment))}
        sx={{
          width: '100%',
          alignItems: 'baseline',
          gap: 1,
          px: 1,
          py: 0.5,
          borderRadius: 0.75,
          font: 'inherit',
          textAlign: 'left',
          '&:hover': { bgcolor: 'action.hover' },
        }}
      >
        <Box component="span" sx={{ flex: 1, overflowWrap: 'anywhere' }}>
          {description}
          <Box component="span" sx={{ display: 'block', typography: 'caption', color: 'text.secondary' }}>
            {facts.filter(Boolean).join(' · ')}
          </Box>
        </Box>
        {formatMinutes(minutes)}
      </ButtonBase>
      {opened && (
        <FormDialog
          title="resources.timeSegments.edit"
          defaultValues={opened}
          submit={(values) =>
            request(UPDATE, { id, input: toChanges('UpdateTimeSegmentInput', values, opened) })
          }
          onClose={() => setOpened(undefined)}
        >
          <SegmentInputs />
          <ActionButton
            label="resources.timeSegments.remove"
            confirm="resources.timeSegments.removeWarning"
            color="error"
            act={() => request(REMOVE, { id })}
          />
        </FormDialog>
      )}
    </>
  );
}
