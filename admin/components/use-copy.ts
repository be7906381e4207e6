import { useNotify } from 'react-admin';

/** Puts text on the clipboard and says so. Browsers allow that only where `window.isSecureContext` holds. */
export function useCopy(): (text: string) => void {
  const notify = useNotify();
  return (text) => void navigator.clipboard.writeText(text).then(() => notify('common.copied'));
}
