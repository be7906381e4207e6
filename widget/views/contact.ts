import { ApiError } from '../api.ts';
import type { Reason, Ticket } from '../contract.ts';
import { fill, h, randomId } from '../dom.ts';
import { icon } from '../icons.ts';
import type { MakeView } from '../panel.ts';
import { notice, outsideLink, problem } from './parts.ts';
import { ticketView } from './ticket.ts';
import { availabilityOf, expectedWait } from './wait.ts';

export const MAX_MESSAGE_CHARACTERS = 10_000;
const MAX_SUBJECT_CHARACTERS = 200;

export const contactView =
  (reason: Reason, given: { subject?: string; message?: string } = {}): MakeView =>
  (stage) => {
    const { help, panel, signal } = stage;
    const { words, trail, host } = help;
    const { searches, articles, answer } = trail.steps;
    const topic = answer?.question ?? searches.at(-1) ?? articles.at(-1)?.title ?? '';
    const suggested = {
      name: '',
      email: '',
      subject: (given.subject ?? topic).slice(0, MAX_SUBJECT_CHARACTERS),
      message: given.message ?? '',
      details: trail.describe(words, host.page),
    };
    const fields = {
      name: h('input', { autocomplete: 'name', maxlength: 100 }),
      email: h('input', { type: 'email', autocomplete: 'email', required: true, maxlength: 254 }),
      subject: h('input', { required: true, maxlength: MAX_SUBJECT_CHARACTERS }),
      message: h('textarea', { required: true, rows: 3, maxlength: MAX_MESSAGE_CHARACTERS }),
      details: h('textarea', { rows: 4, class: 'details', maxlength: MAX_MESSAGE_CHARACTERS }),
    };
    const names = Object.keys(fields) as (keyof typeof fields)[];
    for (const name of names) {
      const field = fields[name];
      field.dir = 'auto';
      field.value = help.drafts.value[name] ?? suggested[name];
      // The same words sent twice make one ticket. Other words are another request.
      field.addEventListener('input', () => {
        field.ariaInvalid = null;
        help.keepDraft({ [name]: field.value, key: undefined });
      });
    }

    // The wait has its place from the start, so that the form does not jump under the pointer.
    const [wait, failure] = [
      h('div', {}, h('p', { class: 'wait' }, icon('clock'), words.replySoon)),
      h('div'),
    ];
    const sender = h(
      'fieldset',
      {},
      h('label', {}, words.name, fields.name),
      h('label', {}, words.email, fields.email),
    );
    const send = h('button', { class: 'button primary' }, words.send);

    async function submit(): Promise<void> {
      if (send.ariaDisabled) return;
      send.ariaDisabled = 'true';
      fill(failure);
      const idempotencyKey = help.drafts.value.key ?? randomId();
      help.keepDraft({ key: idempotencyKey });
      const typed = names.filter((name) => !fields[name].matches(':disabled'));
      const values = Object.fromEntries(typed.map((name) => [name, fields[name].value]));
      try {
        const { token, ticket } = await help.asVisitor(
          (visitor) =>
            help.api.post<{ token: string; ticket: Ticket }>('tickets', {
              ...values,
              visitor,
              reason,
              answerId: answer?.id,
              idempotencyKey,
            }),
          false,
        );
        help.keepDraft({ subject: undefined, message: undefined, details: undefined, key: undefined });
        trail.clear();
        help.conversations.update(token, ticket);
        help.conversations.follow();
        host.emit('escalate', { number: ticket.number, reason });
        if (signal.aborted) return;
        panel.dismiss(1);
        panel.push(ticketView(token));
        panel.announce(words.received);
      } catch (error) {
        fill(failure, problem(help, error));
        const wrong = error instanceof ApiError ? error.details.fields?.[0]?.path : undefined;
        const field = Object.entries(fields).find(([name]) => name === wrong)?.[1];
        field?.setAttribute('aria-invalid', 'true');
        field?.focus();
      }
      send.ariaDisabled = null;
    }

    const form = h(
      'form',
      {
        class: 'form',
        id: 'contact_form',
        submit: (event) => {
          event.preventDefault();
          void submit();
        },
      },
      sender,
      h('label', {}, words.subject, fields.subject),
      h('label', {}, words.message, fields.message),
      h('label', {}, words.details, h('small', {}, words.detailsHint), fields.details),
    );
    send.setAttribute('form', form.id);
    const footer = h('div', { class: 'footer stacked' }, failure, send);
    const unavailable = notice(words.contactUnavailable);
    let isSentElsewhere = false;

    function render(): void {
      const isRefused = help.home !== undefined && !help.canEscalate;
      sender.hidden = sender.disabled = help.isIdentified;
      unavailable.hidden = !isRefused;
      wait.hidden = isRefused;
      panel.keepingFocus(() => (form.hidden = footer.hidden = isRefused || isSentElsewhere));
    }

    help.watch(signal, render);
    void availabilityOf(help, signal).then((availability) => {
      if (!availability) return;
      const { redirectUrl } = availability;
      isSentElsewhere = Boolean(redirectUrl);
      fill(
        wait,
        redirectUrl
          ? h(
              'div',
              { class: 'offer' },
              h('p', {}, words.elsewhere),
              outsideLink(words.goThere, redirectUrl, 'button primary'),
            )
          : expectedWait(help, availability),
      );
      render();
    });

    return {
      title: words.contact,
      content: h('div', { class: 'page' }, unavailable, wait, form),
      footer,
      focus: help.isIdentified || fields.email.value ? fields.message : fields.name,
    };
  };
