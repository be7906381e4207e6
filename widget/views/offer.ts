import type { Reason } from '../contract.ts';
import { h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { contactView } from './contact.ts';
import { textButton } from './parts.ts';

export function contactButton({ help, panel }: Stage, reason: Reason, kind: string): Child {
  const contact = () => panel.push(contactView(reason));
  return help.canEscalate && textButton([icon('chat'), help.words.contact], contact, kind);
}

/** Offers a person, where this visitor may have one. It shows once the settings are known. */
export function offer(stage: Stage, reason: Reason, text: string): HTMLElement {
  const { help, signal } = stage;
  const contact = () => stage.panel.push(contactView(reason));
  const element = h(
    'div',
    { class: reason === 'contact' ? 'offer quiet' : 'offer' },
    h('p', {}, text),
    textButton(
      [icon('chat'), help.words.contact],
      contact,
      reason === 'contact' ? 'button' : 'button primary',
    ),
  );
  help.watch(signal, () => (element.hidden = !help.canEscalate));
  return element;
}
