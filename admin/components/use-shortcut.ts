import { useEffect, useEffectEvent } from 'react';

const TYPING = 'input, textarea, select, [contenteditable], [role=dialog], [role=menu], [role=listbox]';

/** A single key that acts while the user is not typing, and no dialog is open. */
export function useShortcut(key: string | undefined, act: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.repeat;
    const isTyping = (event.target as Element).closest(TYPING) && !(event.target as Element).closest('nav');
    if (!key || event.key !== key || !isPlain || isTyping || document.querySelector('[aria-modal=true]'))
      return;
    event.preventDefault();
    act();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
