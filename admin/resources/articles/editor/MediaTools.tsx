import PictureIcon from '@mui/icons-material/ImageOutlined';
import VideoIcon from '@mui/icons-material/SmartDisplayOutlined';
import { IconButton } from '@mui/material';
import { useEditorState, type Editor } from '@tiptap/react';
import { useState } from 'react';
import { required, TextInput, useTranslate } from 'react-admin';
import { FormButton } from '../../../components/ActionButton.tsx';
import { FormDialog } from '../../../components/FormDialog.tsx';
import { isSecureAddress } from '../media.ts';
import { ToolMenu } from './ToolMenu.tsx';
import { insertMedia } from './uploads.ts';

const PICTURES = 'image/png,image/jpeg,image/gif,image/webp';
const VIDEOS = 'video/mp4,video/webm';

const secure = (address: string) =>
  isSecureAddress(address) ? undefined : 'resources.articles.editor.notSecure';

/** Shown while a picture or video is selected. */
function DescribeButton({ editor }: { editor: Editor }) {
  const type = useEditorState({
    editor,
    selector: () => ['image', 'video'].find((name) => !editor.isDestroyed && editor.isActive(name)),
  });
  if (!type) return null;
  const attribute = type === 'image' ? 'alt' : 'title';

  return (
    <FormButton<Record<string, string>>
      label="resources.articles.editor.describe"
      submitLabel="common.done"
      defaultValues={{ [attribute]: editor.getAttributes(type)[attribute] as string | null }}
      submit={(values) =>
        Promise.resolve(editor.commands.updateAttributes(type, { [attribute]: values[attribute] }))
      }
    >
      <TextInput
        source={attribute}
        autoFocus
        label="fields.description"
        helperText="resources.articles.editor.describeHint"
      />
    </FormButton>
  );
}

export function MediaTools({ editor, onFiles }: { editor: Editor; onFiles: (files: File[]) => void }) {
  const translate = useTranslate();
  const [isLinking, setLinking] = useState(false);

  function chooseFiles(accept: string): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple: true });
    input.onchange = () => onFiles([...(input.files ?? [])]);
    input.click();
  }

  return (
    <>
      <IconButton
        size="small"
        title={translate('resources.articles.editor.picture')}
        onClick={() => chooseFiles(PICTURES)}
      >
        <PictureIcon fontSize="small" />
      </IconButton>
      <ToolMenu
        name="video"
        icon={<VideoIcon fontSize="small" />}
        tools={[
          { name: 'uploadVideo', run: () => chooseFiles(VIDEOS) },
          { name: 'linkVideo', run: () => setLinking(true) },
        ]}
      />
      <DescribeButton editor={editor} />
      {isLinking && (
        <FormDialog<{ src: string; name?: string }>
          title="resources.articles.editor.linkVideo"
          submitLabel="ra.action.add"
          submit={({ src, name }) =>
            Promise.resolve(insertMedia(editor, { type: 'video', attrs: { src: src.trim(), title: name } }))
          }
          onClose={() => setLinking(false)}
        >
          <TextInput
            source="src"
            autoFocus
            label="resources.articles.editor.address"
            helperText="resources.articles.editor.addressHint"
            validate={[required(), secure]}
          />
          <TextInput source="name" label="fields.description" />
        </FormDialog>
      )}
    </>
  );
}
