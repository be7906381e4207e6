import { Button, ListItemText, Menu, MenuItem } from '@mui/material';
import type { Editor } from '@tiptap/react';
import { useState } from 'react';
import { required, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { RichTextInput } from '../../components/RichTextInput.tsx';

const VARIABLES = graphql(`
  query TemplateVariables {
    templateVariables {
      name
      description
      needsTicket
    }
  }
`);

/** A rich editor with a menu of the variables that the template can use. */
export function TemplateEditor({ source, hasTicket = false }: { source: string; hasTicket?: boolean }) {
  const translate = useTranslate();
  const [editor, setEditor] = useState<Editor | null>(null);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const variables = useLiveQuery(VARIABLES, {}, { refreshOn: [] }).data?.templateVariables ?? [];

  function insert(name: string) {
    setAnchor(null);
    editor
      ?.chain()
      .focus()
      .insertContent({ type: 'text', text: `{{${name}}}` })
      .run();
  }

  return (
    <>
      <RichTextInput
        source={source}
        validate={required()}
        helperText="resources.replyTemplates.variableHint"
        editorRef={setEditor}
        tools={
          <Button
            size="small"
            sx={{ ml: 'auto' }}
            aria-haspopup="menu"
            onClick={(event) => setAnchor(event.currentTarget)}
          >
            {translate('resources.replyTemplates.variable')}
          </Button>
        }
      />
      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)} disableRestoreFocus>
        {variables
          .filter(({ needsTicket }) => hasTicket || !needsTicket)
          .map(({ name, description }) => (
            <MenuItem key={name} dense onClick={() => insert(name)}>
              <ListItemText primary={name} secondary={description} />
            </MenuItem>
          ))}
      </Menu>
    </>
  );
}
