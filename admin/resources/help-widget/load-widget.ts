export interface Widget extends HTMLElement {
  toggle(): void;
}

let loading: Promise<Widget> | undefined;

/** Adds the widget as any other site would, once. */
export function loadWidget(attributes: Record<string, string>): Promise<Widget> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = '/api/kb/widget.js';
    for (const [name, value] of Object.entries(attributes)) script.setAttribute(`data-${name}`, value);
    script.onload = () => resolve(document.querySelector('kb-widget') as Widget);
    script.onerror = () => {
      loading = undefined;
      reject(new Error('The script did not load.'));
    };
    document.head.append(script);
  }));
}
