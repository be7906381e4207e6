import MoreIcon from '@mui/icons-material/MoreHoriz';
import { IconButton, Menu, MenuItem } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';

/** Labels are message keys. Items that are false are left out. */
export function MoreMenu({
  label,
  items,
}: {
  label: string;
  items: ({ label: string; onClick: () => void } | false)[];
}) {
  const translate = useTranslate();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  return (
    <>
      <IconButton
        size="small"
        title={translate(label)}
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        <MoreIcon fontSize="small" />
      </IconButton>
      <Menu
        open={anchor !== null}
        anchorEl={anchor}
        onClose={() => setAnchor(null)}
        onClick={() => setAnchor(null)}
        disableRestoreFocus
      >
        {items.map(
          (item) =>
            item && (
              <MenuItem key={item.label} dense onClick={item.onClick}>
                {translate(item.label)}
              </MenuItem>
            ),
        )}
      </Menu>
    </>
  );
}
