import AttachIcon from '@mui/icons-material/AttachFile';
import { Box, IconButton, LinearProgress } from '@mui/material';
import type { Editor } from '@tiptap/react';
import { useEffect, useImperativeHandle, useRef, useState, type ComponentProps } from 'react';
import { useNotify, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { RichTextInput } from '../../components/RichTextInput.tsx';
import { AttachmentChips } from './AttachmentChips.tsx';
import { MAX_BYTES, upload, type Upload } from './upload.ts';

const PICTURE = /^image\/(png|jpeg|gif|webp)$/;

type Props = ComponentProps<typeof RichTextInput> & { onBusy?: (isBusy: boolean) => void };

/** A rich editor that uploads what is picked, pasted or dropped, into the form's `attachments` and `attachmentIds`. */
export function EditorWithFiles({ tools, editorRef, onBusy, ...props }: Props) {
  const translate = useTranslate();
  const notify = useNotify();
  const { getValues, setValue } = useFormContext<{ attachments?: Upload[]; attachmentIds?: string[] }>();
  const files = (useWatch({ name: 'attachments' }) ?? []) as Upload[];
  const [editor, setEditor] = useState<Editor | null>(null);
  const [pending, setPending] = useState(0);
  const picker = useRef<HTMLInputElement>(null);
  useImperativeHandle(editorRef, () => editor as Editor, [editor]);
  useEffect(() => onBusy?.(pending > 0), [onBusy, pending]);

  function keep(attachments: Upload[]) {
    setValue('attachments', attachments, { shouldDirty: true });
    setValue(
      'attachmentIds',
      attachments.map(({ id }) => id),
    );
  }

  async function add(file: File, isInline: boolean) {
    if (file.size > MAX_BYTES)
      return notify('resources.attachments.tooLarge', { type: 'error', messageArgs: { name: file.name } });
    setPending((count) => count + 1);
    try {
      const uploaded = await upload(file);
      keep([...(getValues('attachments') ?? []), uploaded]);
      if (isInline && PICTURE.test(file.type)) {
        editor?.commands.insertContent([
          { type: 'image', attrs: { src: uploaded.url, alt: uploaded.filename } },
          { type: 'paragraph' },
        ]);
      }
    } catch (error) {
      notify((error as Error).message, { type: 'error' });
    } finally {
      setPending((count) => count - 1);
    }
  }

  function remove(file: Upload) {
    keep(files.filter(({ id }) => id !== file.id));
    const picture = editor?.$node('image', { src: file.url });
    if (picture) editor?.commands.deleteRange({ from: picture.pos, to: picture.pos + 1 });
  }

  const attach = (
    <>
      <IconButton
        size="small"
        title={translate('resources.attachments.attach')}
        onClick={() => picker.current?.click()}
      >
        <AttachIcon fontSize="small" />
      </IconButton>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          for (const file of target.files ?? []) void add(file, false);
          target.value = '';
        }}
      />
      {tools}
    </>
  );

  return (
    <Box sx={{ width: '100%' }}>
      <RichTextInput
        {...props}
        editorRef={setEditor}
        tools={attach}
        onFiles={(pasted) => pasted.forEach((file) => void add(file, true))}
      />
      {pending > 0 && <LinearProgress />}
      <AttachmentChips attachments={files} onRemove={remove} />
    </Box>
  );
}
