import type { Message, Ticket } from '../contract.ts';
import { fill, h, randomId } from '../dom.ts';
import { icon } from '../icons.ts';
import type { MakeView, Stage } from '../panel.ts';
import { MAX_MESSAGE_CHARACTERS } from './contact.ts';
import { withLinks } from './links.ts';
import { loading, notice, problem } from './parts.ts';
import { availabilityOf, expectedWait } from './wait.ts';

/** A reader who has scrolled up further than this is not pulled down by a new message. */
const NEAR_END_PX = 80;

function bubble(stage: Stage, { isFromVisitor, authorName, text, createdAt }: Message): HTMLElement {
  const { help } = stage;
  const author = isFromVisitor ? help.words.you : (authorName ?? help.words.support);
  const time = help.format(createdAt, { day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' });
  return h(
    'div',
    { class: isFromVisitor ? 'message own' : 'message' },
    h('small', {}, h('bdi', {}, author), ' · ', h('time', { datetime: createdAt }, time)),
    h('p', { class: 'said', dir: 'auto' }, withLinks(stage, text)),
  );
}

function composer({ help }: Stage, token: string, draftName: string, onSent: () => void) {
  const { words } = help;
  const failure = h('div');
  const input = h('textarea', {
    rows: 1,
    dir: 'auto',
    'aria-label': words.reply,
    placeholder: words.reply,
    maxlength: MAX_MESSAGE_CHARACTERS,
  });
  const send = h('button', { class: 'icon primary', 'aria-label': words.send }, icon('send'));
  const form = h('form', { class: 'composer' }, input, send);
  let idempotencyKey = randomId();

  function edited(): void {
    idempotencyKey = randomId();
    help.keepDraft({ [draftName]: input.value || undefined });
  }

  async function submit(): Promise<void> {
    const message = input.value;
    if (!message.trim() || send.ariaDisabled) return;
    send.ariaDisabled = 'true';
    fill(failure);
    try {
      const { ticket } = await help.api.post<{ ticket: Ticket }>('ticket/messages', {
        token,
        message,
        idempotencyKey,
      });
      // What was typed in the meantime stays.
      if (input.value.startsWith(message)) input.value = input.value.slice(message.length);
      edited();
      // The live stream may have brought something later still.
      if (ticket.messages.length > (help.conversations.ticketOf(token)?.messages.length ?? 0))
        help.conversations.update(token, ticket);
      onSent();
    } catch (error) {
      fill(failure, problem(help, error));
    }
    send.ariaDisabled = null;
  }

  input.value = help.drafts.value[draftName] ?? '';
  input.addEventListener('input', edited);
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    void submit();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void submit();
  });
  return { input, element: h('div', { class: 'footer stacked' }, failure, form) };
}

export const ticketView =
  (token: string): MakeView =>
  (stage) => {
    const { help, panel, signal } = stage;
    const { words, conversations } = help;
    const { scroller } = panel;
    const known = () => conversations.all.find((each) => each.token === token);
    const title = h('span', { dir: 'auto' }, known()?.subject);
    const log = h('div', { class: 'log', role: 'log', tabindex: 0, 'aria-label': words.conversations });
    const [state, wait] = [h('div'), h('div')];
    const content = h('div', { class: 'page' }, log, state, wait);
    const toEnd = () => content.isConnected && (scroller.scrollTop = scroller.scrollHeight);
    const { input, element: footer } = composer(stage, token, `reply ${known()?.number}`, toEnd);
    const bubbles = new Map<string, HTMLElement>();

    /** Messages that are there already are left alone, so that a screen reader hears only the new ones. */
    function showMessages(messages: Message[]): void {
      for (const [id, element] of bubbles)
        if (!messages.some((message) => message.id === id)) {
          element.remove();
          bubbles.delete(id);
        }
      for (const message of messages)
        if (!bubbles.has(message.id)) bubbles.set(message.id, log.appendChild(bubble(stage, message)));
    }

    function render(): void {
      const ticket = conversations.ticketOf(token);
      const wasAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_END_PX;
      const isAnswered = ticket?.messages.some(({ isFromVisitor }) => !isFromVisitor);
      panel.keepingFocus(() => (footer.hidden = !known()));
      wait.hidden = !ticket || ticket.isClosed || isAnswered === true;
      showMessages(ticket?.messages ?? []);
      if (!ticket)
        return void fill(state, known() ? !help.isOffline && loading(help) : notice(words.ticketGone));

      title.textContent = ticket.subject;
      const notes = [
        ticket.isClosed ? words.closedNote : !isAnswered && words.received,
        !ticket.isClosed && ticket.isConfirmationSent && !ticket.isEmailConfirmed && words.confirmEmail,
      ];
      fill(state, h('p', { class: 'state' }, [`#${ticket.number}`, ...notes].filter(Boolean).join(' · ')));
      if (wasAtEnd) toEnd();
    }

    help.watch(signal, render);
    void availabilityOf(help, signal).then((availability) => {
      fill(wait, availability && expectedWait(help, availability));
      if (!wait.hidden) toEnd();
    });
    return {
      title,
      content,
      footer,
      focus: input,
      onEnter() {
        conversations.show(token);
        toEnd();
      },
      onLeave: () => conversations.show(),
    };
  };
