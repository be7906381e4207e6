import CalloutIcon from '@mui/icons-material/InfoOutlined';
import TableIcon from '@mui/icons-material/TableChartOutlined';
import StyleIcon from '@mui/icons-material/TextFields';
import { useEditorState, type Editor } from '@tiptap/react';
import { CALLOUT_KINDS } from './nodes.ts';
import { ToolMenu, type Tool } from './ToolMenu.tsx';

const TABLE_COMMANDS = [
  'addRowBefore',
  'addRowAfter',
  'addColumnBefore',
  'addColumnAfter',
  'toggleHeaderRow',
  'deleteRow',
  'deleteColumn',
  'deleteTable',
] as const;

/** Text styles, callouts and tables. Each menu offers what fits the place of the caret. */
export function BlockTools({ editor }: { editor: Editor }) {
  const chain = () => editor.chain().focus();
  const [isInCallout, isInTable] = useEditorState({
    editor,
    selector: () => ['callout', 'table'].map((name) => !editor.isDestroyed && editor.isActive(name)),
  });

  const styles: Tool[] = [
    { name: 'paragraph', run: () => chain().setParagraph().run() },
    ...([2, 3, 4] as const).map((level) => ({
      name: `heading${level}`,
      run: () => chain().setHeading({ level }).run(),
    })),
    { name: 'inlineCode', run: () => chain().toggleCode().run() },
    { name: 'rule', run: () => chain().setHorizontalRule().run() },
  ];
  const callouts: Tool[] = CALLOUT_KINDS.map((kind) => ({
    name: kind,
    run: () => chain()[isInCallout ? 'updateAttributes' : 'wrapIn']('callout', { kind }).run(),
  }));
  if (isInCallout) callouts.push({ name: 'removeCallout', run: () => chain().lift('callout').run() });
  const tables: Tool[] = isInTable
    ? TABLE_COMMANDS.map((name) => ({ name, run: () => chain()[name]().run() }))
    : [{ name: 'insertTable', run: () => chain().insertTable({ rows: 3, cols: 2 }).run() }];

  return (
    <>
      <ToolMenu name="style" icon={<StyleIcon fontSize="small" />} tools={styles} />
      <ToolMenu
        name="callout"
        icon={<CalloutIcon fontSize="small" />}
        isActive={isInCallout}
        tools={callouts}
      />
      <ToolMenu name="table" icon={<TableIcon fontSize="small" />} isActive={isInTable} tools={tables} />
    </>
  );
}
