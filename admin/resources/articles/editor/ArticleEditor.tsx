import { Box, CircularProgress } from '@mui/material';
import type { Editor } from '@tiptap/react';
import { useRef } from 'react';
import { required, useTranslate } from 'react-admin';
import { RichTextInput } from '../../../components/RichTextInput.tsx';
import { articleStyles } from '../ArticleText.tsx';
import { BlockTools } from './BlockTools.tsx';
import { MediaTools } from './MediaTools.tsx';
import { ARTICLE_NODES } from './nodes.ts';
import { PreviewButton } from './Preview.tsx';
import { noUploadUnderWay, useUploads } from './uploads.ts';

const STYLES = {
  ...articleStyles,
  // A long text scrolls by itself, so that the toolbar stays in reach.
  '&& .ProseMirror': { maxHeight: '70vh', overflowY: 'auto', p: 2 },
  '& .ProseMirror-selectednode': { outline: '2px solid', outlineColor: 'primary.main' },
  '& .selectedCell': { bgcolor: 'action.selected' },
} as const;

export function ArticleEditor() {
  const translate = useTranslate();
  const editorRef = useRef<Editor>(null);
  const { mutate: addFiles, isPending } = useUploads(editorRef);

  return (
    <Box sx={STYLES}>
      <RichTextInput
        source="content"
        minHeight={400}
        validate={[noUploadUnderWay, required()]}
        helperText="resources.articles.editor.hint"
        extensions={ARTICLE_NODES}
        editorRef={editorRef}
        onFiles={addFiles}
        tools={(editor) => (
          <>
            <BlockTools editor={editor} />
            <MediaTools editor={editor} onFiles={addFiles} />
            {isPending && (
              <CircularProgress size={16} aria-label={translate('resources.articles.editor.uploading')} />
            )}
            <PreviewButton />
          </>
        )}
      />
    </Box>
  );
}
