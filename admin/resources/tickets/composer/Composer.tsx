import { Box, Button, Card, Chip, Collapse, Stack, Tab, Tabs, Typography } from '@mui/material';
import type { Editor } from '@tiptap/react';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { Form, RecordContextProvider, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { ApiError, request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import type { CreateMessageInput, MessageKind } from '../../../api/generated/graphql.ts';
import { newKey } from '../../../api/idempotency.ts';
import { toInput, withReferenceIds } from '../../../api/inputs.ts';
import { useSession } from '../../../api/session.ts';
import { useAction } from '../../../components/use-action.ts';
import { useShortcut } from '../../../components/use-shortcut.ts';
import { Slot } from '../../../shell/Slot.tsx';
import { EditorWithFiles } from '../../attachments/EditorWithFiles.tsx';
import { SendLater } from '../../scheduled-messages/SendLater.tsx';
import { noteStyles } from '../timeline/Bubble.tsx';
import { useTicket, type Ticket } from '../use-ticket.ts';
import { Audience, SendOptions } from './SendOptions.tsx';
import { useAnswerInThread } from './answer-in-thread.ts';
import { emptyDraft, loadDraft, saveDraft, type Draft } from './draft.ts';
import { EditorContext } from './editor-context.ts';

const SEND = graphql(`
  mutation SendMessage($input: CreateMessageInput!) {
    createMessage(input: $input) {
      id
    }
  }
`);
const KINDS = ['COMMENT', 'NOTE', 'SMS'] as const;

function Fields({ ticket }: { ticket: Ticket }) {
  const translate = useTranslate();
  const { me } = useSession();
  const { setValue, getValues, reset } = useFormContext<Draft>();
  const draft = useWatch<Draft>() as Draft;
  const [editor, setEditor] = useState<Editor | null>(null);
  const [hasOptions, setOptions] = useState(false);
  const [isUploading, setUploading] = useState(false);
  useEffect(() => saveDraft(me.id, ticket.id, draft), [me.id, ticket.id, draft]);

  function clear() {
    const next = emptyDraft(getValues('kind'));
    saveDraft(me.id, ticket.id, next);
    reset(next);
  }

  const send = useAction(async (close: boolean) => {
    const values = withReferenceIds({
      ...getValues(),
      ...(draft.kind !== 'COMMENT' && { cc: [] }),
      ticketId: ticket.id,
      close,
    });
    await request(SEND, { input: toInput<CreateMessageInput>('CreateMessageInput', values) }).catch(
      (error: unknown) => {
        if (error instanceof ApiError && error.code) setValue('idempotencyKey', newKey());
        throw error;
      },
    );
    clear();
  });
  const isReady = Boolean(draft.content) && !isUploading && !send.isPending;
  const isNote = draft.kind === 'NOTE';

  function start(kind: MessageKind) {
    setValue('kind', kind);
    editor?.view.focus();
    editor?.commands.scrollIntoView();
  }
  useShortcut('r', () => start('COMMENT'));
  useShortcut('n', () => start('NOTE'));
  useAnswerInThread(({ id, isInternal }) => {
    setValue('parentId', id);
    setTimeout(() => start(isInternal ? 'NOTE' : draft.kind));
  });

  function onKeyDown(event: KeyboardEvent) {
    // Keys in a dialog that was opened from here must not send the draft.
    if (!event.currentTarget.contains(event.target as Node)) return;
    if (event.key === 'Escape') editor?.commands.blur();
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isReady) send.mutate(false);
  }

  return (
    <Card
      component="section"
      aria-label={translate('tickets.composer.label')}
      onKeyDownCapture={onKeyDown}
      sx={{ px: 1.5, pb: 1.5, ...(isNote && noteStyles) }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', gap: 2, mb: 1 }}>
        <Tabs
          value={draft.kind}
          onChange={(_, kind: MessageKind) => start(kind)}
          sx={{ minHeight: 44, flexShrink: 0 }}
        >
          {KINDS.map((kind) => (
            <Tab
              key={kind}
              value={kind}
              label={translate(`tickets.composer.kinds.${kind}`)}
              sx={{ minWidth: 0, px: 1.5 }}
            />
          ))}
        </Tabs>
        <Typography variant="caption" color="textSecondary" noWrap sx={{ ml: 'auto' }}>
          <Audience draft={draft} />
        </Typography>
      </Stack>
      {draft.parentId && (
        <Chip
          size="small"
          sx={{ mb: 1 }}
          label={translate('tickets.composer.inThread')}
          onDelete={() => setValue('parentId', null)}
        />
      )}
      <EditorContext value={editor}>
        <EditorWithFiles
          source="content"
          isLabelHidden
          helperText={false}
          minHeight={90}
          editorRef={setEditor}
          onBusy={setUploading}
          tools={<Slot name="composerTools" />}
        />
      </EditorContext>
      <Collapse in={hasOptions} unmountOnExit>
        <SendOptions draft={draft} />
      </Collapse>
      <Stack direction="row" sx={{ gap: 1, mt: 1.25, flexWrap: 'wrap' }}>
        <Button
          size="small"
          color="inherit"
          aria-expanded={hasOptions}
          onClick={() => setOptions(!hasOptions)}
        >
          {translate('tickets.composer.options')}
        </Button>
        <Box sx={{ flex: 1 }} />
        <SendLater disabled={!isReady} onScheduled={clear} />
        {ticket.isOpen && (
          <Button size="small" disabled={!isReady} onClick={() => send.mutate(true)}>
            {translate(isNote ? 'tickets.composer.addNoteAndClose' : 'tickets.composer.sendAndClose')}
          </Button>
        )}
        <Button
          size="small"
          variant="contained"
          disabled={!isReady}
          onClick={() => send.mutate(false)}
          aria-keyshortcuts="Control+Enter"
        >
          {translate(isNote ? 'tickets.composer.addNote' : 'tickets.composer.send')}
        </Button>
      </Stack>
    </Card>
  );
}

/** Its draft is kept in this browser, for each user and ticket, until it is sent. */
export function Composer() {
  const ticket = useTicket();
  const { me } = useSession();
  const [draft] = useState(() => loadDraft(me.id, ticket.id));

  // The form is kept from the ticket's record, or each live update of the ticket would reset it.
  return (
    <RecordContextProvider value={undefined}>
      <Form defaultValues={draft} onSubmit={() => undefined}>
        <RecordContextProvider value={ticket}>
          <Fields ticket={ticket} />
        </RecordContextProvider>
      </Form>
    </RecordContextProvider>
  );
}
