import { IconButton, Menu, MenuItem } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { useTranslate } from 'react-admin';

export interface Tool {
  /** A key under `resources.articles.editor`. */
  name: string;
  run: () => unknown;
}

interface Props {
  name: string;
  icon: ReactNode;
  isActive?: boolean;
  tools: Tool[];
}

/** A toolbar button that opens a menu. It leaves the focus where the chosen tool puts it. */
export function ToolMenu({ name, icon, isActive, tools }: Props) {
  const translate = useTranslate();
  const [anchor, setAnchor] = useState<HTMLElement>();

  return (
    <>
      <IconButton
        size="small"
        title={translate(`resources.articles.editor.${name}`)}
        aria-haspopup="menu"
        color={isActive ? 'primary' : 'default'}
        onClick={({ currentTarget }) => setAnchor(currentTarget)}
      >
        {icon}
      </IconButton>
      {anchor && (
        <Menu
          open
          anchorEl={anchor}
          disableEnforceFocus
          disableRestoreFocus
          onClose={() => {
            setAnchor(undefined);
            anchor.focus();
          }}
        >
          {tools.map((tool) => (
            <MenuItem
              key={tool.name}
              dense
              onClick={() => {
                setAnchor(undefined);
                tool.run();
              }}
            >
              {translate(`resources.articles.editor.${tool.name}`)}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
