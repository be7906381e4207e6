import type { Reason } from '../contract.ts';
import { h } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { contactView } from './contact.ts';
import { textButton } from './parts.ts';

export const contactButton = ({ help, panel }: Stage, reason: Reason, kind = 'button primary'): HTMLElement =>
  textButton([icon('chat'), help.words.contact], () => panel.push(contactView(reason)), kind);

/** Offers a person, while this visitor may have one. Without a particular reason, it does so quietly. */
export function offer(stage: Stage, reason: Reason, text: string): HTMLElement {
  const { help, signal } = stage;
  const isQuiet = reason === 'contact';
  const button = contactButton(stage, reason, isQuiet ? 'button' : undefined);
  const element = h('div', { class: isQuiet ? 'offer quiet' : 'offer' }, h('p', {}, text), button);
  help.watch(signal, () => (element.hidden = !help.canEscalate));
  return element;
}
