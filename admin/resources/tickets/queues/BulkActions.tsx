import { Typography } from '@mui/material';
import { lazy, Suspense } from 'react';
import { BooleanInput, required, useListContext, useNotify, useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import type { BulkReplyInput } from '../../../api/generated/graphql.ts';
import { toChanges, toInput, type Values } from '../../../api/inputs.ts';
import { useSession } from '../../../api/session.ts';
import { ActionButton, FormButton } from '../../../components/ActionButton.tsx';
import { PickInput, Row } from '../../../components/inputs.tsx';
import { ASSIGN, CLOSE, UPDATE } from '../operations.ts';

const RichTextInput = lazy(async () => ({
  default: (await import('../../../components/RichTextInput.tsx')).RichTextInput,
}));

const BULK_REPLY = graphql(`
  mutation BulkReply($input: BulkReplyInput!) {
    bulkReply(input: $input) {
      ticketId
      error
    }
  }
`);

export function BulkActions() {
  const translate = useTranslate();
  const notify = useNotify();
  const { me } = useSession();
  const { selectedIds, onSelect } = useListContext();
  const ticketIds = selectedIds as string[];

  /** The tickets that refused stay selected. */
  function report(results: { ticketId: string; error?: string | null }[]) {
    const failed = results.filter(({ error }) => error);
    const messageArgs = {
      done: results.length - failed.length,
      total: results.length,
      reason: translate(failed[0]?.error ?? ''),
    };
    notify(failed.length > 0 ? 'tickets.bulk.failed' : 'tickets.bulk.done', {
      type: failed.length > 0 ? 'warning' : 'info',
      messageArgs,
    });
    onSelect(failed.map(({ ticketId }) => ticketId));
  }

  async function forEach(act: (id: string) => Promise<unknown>) {
    const results = [];
    for (const ticketId of ticketIds) {
      results.push({
        ticketId,
        error: await act(ticketId).then(
          () => null,
          (error: Error) => error.message,
        ),
      });
    }
    report(results);
  }

  async function reply(values: Values) {
    report(
      (
        await request(BULK_REPLY, {
          input: toInput<BulkReplyInput>('BulkReplyInput', { ...values, ticketIds }),
        })
      ).bulkReply,
    );
  }

  return (
    <>
      <ActionButton
        label="tickets.bulk.take"
        act={() => forEach((id) => request(ASSIGN, { id, assigneeId: me.id }))}
      />
      <FormButton
        label="tickets.bulk.change"
        submit={(values) =>
          forEach((id) => request(UPDATE, { id, input: toChanges('UpdateTicketInput', values) }))
        }
      >
        <Typography variant="body2" color="textSecondary" gutterBottom>
          {translate('tickets.bulk.changeHint')}
        </Typography>
        <Row>
          <PickInput source="assigneeId" reference="users" filter={{ isActive: true }} />
          <PickInput source="teamId" reference="teams" />
        </Row>
        <Row>
          <PickInput source="statusId" reference="ticketStatuses" />
          <PickInput source="priorityId" reference="ticketPriorities" />
        </Row>
      </FormButton>
      <FormButton label="tickets.bulk.reply" submitLabel="tickets.composer.send" submit={reply}>
        <Suspense>
          <RichTextInput source="content" validate={required()} />
        </Suspense>
        <Row>
          <BooleanInput source="isInternal" />
          <BooleanInput source="close" />
        </Row>
      </FormButton>
      <ActionButton label="tickets.bulk.close" act={() => forEach((id) => request(CLOSE, { id }))} />
    </>
  );
}
