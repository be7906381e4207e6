import { useTheme } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

const FRAME_STYLES =
  'html, body { margin: 0; background: none; overflow-y: hidden } body { display: flow-root }';

function copyStyles(target: Document): HTMLStyleElement {
  const rules = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText));
  const style = target.createElement('style');
  style.textContent = [...rules, FRAME_STYLES].join('\n');
  return target.head.appendChild(style);
}

/** The page's content policy forbids remote pictures. This frame has its own, which allows them and no script. */
export function PictureFrame({ title, children }: { title: string; children: ReactNode }) {
  const theme = useTheme();
  const [body, setBody] = useState<HTMLElement>();
  const [height, setHeight] = useState(0);

  useEffect(() => {
    if (!body) return;
    const style = copyStyles(body.ownerDocument);
    const observer = new ResizeObserver(() => setHeight(body.scrollHeight));
    observer.observe(body);
    return () => {
      observer.disconnect();
      style.remove();
    };
  }, [body, theme]);

  return (
    <>
      <iframe
        title={title}
        src="/admin/picture-frame"
        onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument?.body)}
        style={{ display: 'block', width: '100%', height: Math.max(height, 24), border: 0 }}
      />
      {body && createPortal(children, body)}
    </>
  );
}
