import { getSchema } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { Callout, Video } from './article-nodes.ts';

// Types, not interfaces, so that Prisma accepts a document as JSON.
export type Attributes = Record<string, string | number | null>;
export type RichMark = { type: string; attrs?: Attributes };
export type RichNode = {
  type: string;
  attrs?: Attributes;
  content?: RichNode[];
  marks?: RichMark[];
  text?: string;
};

/** A sanitised TipTap document. Only this form is stored; HTML and plain text are made from it. */
export type RichText = RichNode;

export const MAX_DEPTH = 64;

const EXTENSIONS = [StarterKit, Image.configure({ allowBase64: true }), TableKit];

/** Which nodes and marks exist, what each may contain, and how HTML maps to them. */
export const richTextSchema = getSchema(EXTENSIONS);

/** Only staff write articles. Mail and tickets come from anyone, and so get no frames or video. */
export const articleSchema = getSchema([...EXTENSIONS, Callout, Video]);
