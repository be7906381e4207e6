import HelpIcon from '@mui/icons-material/HelpOutline';
import { GlobalStyles, IconButton, type Theme } from '@mui/material';
import { useEffect, useEffectEvent } from 'react';
import { useNotify, useTranslate } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { loadWidget } from './load-widget.ts';

const themed = ({ palette, typography }: Theme) => ({
  'kb-widget': {
    '--primary-color': palette.primary.main,
    '--surface-card': palette.background.paper,
    '--surface-border': palette.divider,
    '--text-color': palette.text.primary,
    '--text-color-secondary': palette.text.secondary,
    '--font-family': typography.fontFamily,
    '--border-radius': '8px',
  },
});

/** Opens the organisation's own widget. It has no floating button here, which would cover the screens' controls. */
export function HelpButton() {
  const translate = useTranslate();
  const notify = useNotify();
  const { me, organization } = useSession();

  function toggle() {
    const locale = me.language ?? organization.language;
    loadWidget({
      org: organization.slug,
      locale,
      segment: 'staff',
      'no-launcher': '',
      'no-shortcut': '',
    }).then(
      (widget) => widget.toggle(),
      () => notify('helpWidget.failed', { type: 'error' }),
    );
  }

  // The widget is loaded at its first use, so the shortcut is caught here. A dialog would take the focus back.
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isShortcut =
      event.key === '/' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.repeat;
    if (!isShortcut || document.querySelector('[aria-modal=true]')) return;
    event.preventDefault();
    toggle();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);

  return (
    <>
      <GlobalStyles styles={themed} />
      <IconButton
        color="inherit"
        aria-label={translate('helpWidget.open')}
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+/ Meta+/"
        onClick={toggle}
      >
        <HelpIcon />
      </IconButton>
    </>
  );
}
