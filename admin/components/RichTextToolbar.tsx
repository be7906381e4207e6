import CodeIcon from '@mui/icons-material/Code';
import BoldIcon from '@mui/icons-material/FormatBold';
import ItalicIcon from '@mui/icons-material/FormatItalic';
import BulletsIcon from '@mui/icons-material/FormatListBulleted';
import NumbersIcon from '@mui/icons-material/FormatListNumbered';
import QuoteIcon from '@mui/icons-material/FormatQuote';
import LinkIcon from '@mui/icons-material/Link';
import HeadingIcon from '@mui/icons-material/Title';
import { IconButton, Stack } from '@mui/material';
import { useEditorState, type ChainedCommands, type Editor } from '@tiptap/react';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';

export function RichTextToolbar({ editor, children }: { editor: Editor; children?: ReactNode }) {
  const translate = useTranslate();

  function toggleLink(chain: ChainedCommands): ChainedCommands {
    const href = editor.isActive('link') ? null : prompt(translate('editor.linkAddress'), 'https://');
    if (!href) return chain.extendMarkRange('link').unsetLink();
    if (!editor.state.selection.empty) return chain.setLink({ href });
    return chain.insertContent({ type: 'text', text: href, marks: [{ type: 'link', attrs: { href } }] });
  }

  const tools: [string, typeof BoldIcon, (chain: ChainedCommands) => ChainedCommands][] = [
    ['heading', HeadingIcon, (chain) => chain.toggleHeading({ level: 2 })],
    ['bold', BoldIcon, (chain) => chain.toggleBold()],
    ['italic', ItalicIcon, (chain) => chain.toggleItalic()],
    ['bulletList', BulletsIcon, (chain) => chain.toggleBulletList()],
    ['orderedList', NumbersIcon, (chain) => chain.toggleOrderedList()],
    ['blockquote', QuoteIcon, (chain) => chain.toggleBlockquote()],
    ['codeBlock', CodeIcon, (chain) => chain.toggleCodeBlock()],
    ['link', LinkIcon, toggleLink],
  ];
  const active = useEditorState({
    editor,
    selector: () => tools.map(([name]) => !editor.isDestroyed && editor.isActive(name)),
  });

  return (
    <Stack
      direction="row"
      role="toolbar"
      aria-label={translate('editor.formatting')}
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        px: 0.5,
        py: 0.25,
        borderBottom: 1,
        borderColor: 'divider',
      }}
    >
      {tools.map(([name, Icon, toggle], index) => (
        <IconButton
          key={name}
          size="small"
          title={translate(`editor.${name}`)}
          aria-pressed={active[index]}
          color={active[index] ? 'primary' : 'default'}
          onClick={() => toggle(editor.chain().focus()).run()}
        >
          <Icon fontSize="small" />
        </IconButton>
      ))}
      {children}
    </Stack>
  );
}
