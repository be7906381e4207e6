import { useMutation } from '@tanstack/react-query';
import type { Editor, JSONContent } from '@tiptap/react';
import type { RefObject } from 'react';
import { useNotify, useTranslate } from 'react-admin';
import { call } from '../../../api/client.ts';
import { queryClient } from '../../../api/query-client.ts';

const UPLOADS = { mutationKey: ['article uploads'] };

/** Adds a picture or video after the selection, which it never replaces, and leaves the caret after it. */
export function insertMedia(editor: Editor, node: JSONContent): void {
  editor.chain().focus().insertContentAt(editor.state.selection.to, node).run();
  if (!editor.state.selection.empty) editor.commands.createParagraphNear();
}

async function upload(file: File): Promise<JSONContent> {
  const { url: src, contentType } = await call<{ url: string; contentType: string }>(
    `/api/kb/blobs?${new URLSearchParams({ filename: file.name })}`,
    { method: 'POST', headers: { 'content-type': 'application/octet-stream' }, body: file },
  );
  const name = file.name.replace(/\.\w+$/, '');
  return contentType.startsWith('video/')
    ? { type: 'video', attrs: { src, title: name } }
    : { type: 'image', attrs: { src, alt: name } };
}

/** Uploads files in turn and puts each in the text. One that is refused does not stop the others. */
export function useUploads(editorRef: RefObject<Editor | null>) {
  const notify = useNotify();
  const translate = useTranslate();

  async function add(file: File): Promise<void> {
    const node = await upload(file);
    if (editorRef.current && !editorRef.current.isDestroyed) insertMedia(editorRef.current, node);
  }

  return useMutation({
    ...UPLOADS,
    async mutationFn(files: File[]) {
      for (const file of files) {
        await add(file).catch(({ message }: Error) =>
          notify('resources.articles.editor.refused', {
            type: 'error',
            messageArgs: { name: file.name, reason: translate(message, { _: message }) },
          }),
        );
      }
    },
  });
}

/** A validator: saving now would leave the file out. */
export const noUploadUnderWay = (): string | undefined =>
  queryClient.isMutating(UPLOADS) > 0 ? 'resources.articles.editor.stillUploading' : undefined;
