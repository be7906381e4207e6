import { createHash } from 'node:crypto';

/** Results as the reader types, and the print button. Every page works without it. */
export const SCRIPT = `
for (const button of document.querySelectorAll('[data-print]')) {
  button.hidden = false;
  button.addEventListener('click', () => print());
}

for (const form of document.querySelectorAll('[data-suggestions]')) {
  const input = form.elements.q;
  const list = form.querySelector('.menu');
  let timer;
  let request;

  const close = () => {
    clearTimeout(timer);
    request?.abort();
    list.hidden = true;
  };
  const suggest = async () => {
    const address = new URL(form.dataset.suggestions, location.href);
    address.searchParams.set('q', input.value);
    request = new AbortController();
    const response = await fetch(address, { signal: request.signal });
    list.innerHTML = response.ok ? await response.text() : '';
    list.hidden = list.children.length === 0;
  };

  input.addEventListener('input', () => {
    clearTimeout(timer);
    request?.abort();
    if (input.value.trim().length < 2) return close();
    // If it fails, the form can still be sent.
    timer = setTimeout(() => suggest().catch(() => {}), 250);
  });
  form.addEventListener('keydown', (event) => {
    if (list.hidden || event.isComposing) return;
    const stops = [input, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
    else if (event.key === 'Escape') {
      input.focus();
      close();
    } else return;
    event.preventDefault();
  });
  for (const type of ['click', 'focusin'])
    document.addEventListener(type, ({ target }) => form.contains(target) || close());
}
`;

export const SCRIPT_VERSION = createHash('sha256').update(SCRIPT).digest('hex').slice(0, 10);
