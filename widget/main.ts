import { addStandIn, KbWidget, TAG } from './element.ts';
import { script } from './host.ts';

/** So that the script tag alone is enough. Its `data-` attributes become the widget's. */
function addUnlessPresent(): void {
  if (document.querySelector(TAG)) return;
  const widget = new KbWidget();
  for (const { name, value } of script?.attributes ?? [])
    if (name.startsWith('data-')) widget.setAttribute(name.slice('data-'.length), value);
  addStandIn(widget);
}

if (!customElements.get(TAG)) {
  customElements.define(TAG, KbWidget);
  if (!script?.hasAttribute('data-manual')) {
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', addUnlessPresent);
    else addUnlessPresent();
  }
}
