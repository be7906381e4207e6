import type { Editor } from '@tiptap/react';
import { createContext } from 'react';

/** For the `composerTools` slot, which also has the ticket's record and the draft's form in context. */
export const EditorContext = createContext<Editor | null>(null);
