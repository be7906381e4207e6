import { Box, FormHelperText, FormLabel } from '@mui/material';
import { Image } from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { Selection } from '@tiptap/pm/state';
import { EditorContent, useEditor, type Editor, type Extensions } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';
import { useEffect, useImperativeHandle, type ReactNode, type Ref } from 'react';
import { FieldTitle, InputHelperText, useInput, type CommonInputProps } from 'react-admin';
import { RichTextToolbar } from './RichTextToolbar.tsx';
import { richTextStyles } from './RichTextView.tsx';

/** The same nodes and marks as the server keeps. */
const EXTENSIONS = [
  StarterKit.configure({ link: { openOnClick: false }, trailingNode: false }),
  Image.configure({ allowBase64: true }),
  TableKit,
];

interface Props extends CommonInputProps {
  minHeight?: number;
  isLabelHidden?: boolean;
  /** More buttons for the toolbar. */
  tools?: ReactNode | ((editor: Editor) => ReactNode);
  editorRef?: Ref<Editor>;
  /** More nodes, where the server keeps more. */
  extensions?: Extensions;
  /** Takes the files that are pasted or dropped in. */
  onFiles?: (files: File[]) => void;
}

const htmlOf = (editor: Editor) => (editor.isEmpty ? '' : editor.getHTML());

/** Edits a `RichText` field. Its value in the form is `{ html }`, or null when empty. */
export function RichTextInput({
  minHeight = 160,
  isLabelHidden,
  tools,
  editorRef,
  extensions = [],
  onFiles,
  ...props
}: Props) {
  const { id, field, fieldState, isRequired } = useInput(props);
  const html = (field.value as { html?: string } | null)?.html ?? '';

  function takeFiles(transfer: DataTransfer | null): boolean {
    // A word processor puts a picture of the text beside the text.
    if (!onFiles || !transfer?.files.length || transfer.getData('text/plain')) return false;
    onFiles([...transfer.files]);
    return true;
  }

  const editor = useEditor({
    extensions: [...EXTENSIONS, ...extensions],
    content: html,
    editorProps: {
      attributes: { id, role: 'textbox', 'aria-multiline': 'true', 'aria-labelledby': `${id}-label` },
      handlePaste: (_, event) => takeFiles(event.clipboardData),
      handleDrop(view, event, _, isMovedWithin) {
        if (isMovedWithin || !takeFiles(event.dataTransfer)) return false;
        const place = view.posAtCoords({ left: event.clientX, top: event.clientY });
        if (place)
          view.dispatch(view.state.tr.setSelection(Selection.near(view.state.doc.resolve(place.pos))));
        return true;
      },
    },
    onUpdate: ({ editor: changed }) => field.onChange(htmlOf(changed) ? { html: htmlOf(changed) } : null),
    onBlur: () => field.onBlur(),
  });
  useImperativeHandle(editorRef, () => editor, [editor]);

  useEffect(() => {
    // While someone types, the editor is ahead of the form; only emptying the form overrules it.
    if (editor.isDestroyed || html === htmlOf(editor) || (editor.isFocused && html !== '')) return;
    editor.commands.setContent(html, { emitUpdate: false });
  }, [editor, html]);

  return (
    <Box sx={{ width: '100%' }}>
      <FormLabel
        id={`${id}-label`}
        hidden={isLabelHidden}
        error={fieldState.invalid}
        sx={{ typography: 'caption' }}
      >
        <FieldTitle label={props.label} source={props.source} isRequired={isRequired} />
      </FormLabel>
      <Box
        sx={{
          border: 1,
          borderRadius: 1,
          bgcolor: 'background.paper',
          borderColor: fieldState.invalid ? 'error.main' : 'action.disabled',
          '&:focus-within': { borderColor: 'primary.main' },
          '& .ProseMirror': { ...richTextStyles, minHeight, p: 1.5, outline: 'none' },
        }}
      >
        <RichTextToolbar editor={editor}>
          {typeof tools === 'function' ? tools(editor) : tools}
        </RichTextToolbar>
        <EditorContent editor={editor} />
      </Box>
      {(props.helperText !== false || fieldState.invalid) && (
        <FormHelperText error={fieldState.invalid}>
          <InputHelperText error={fieldState.error?.message} helperText={props.helperText} />
        </FormHelperText>
      )}
    </Box>
  );
}
