import { failedWith, type Api } from './api.ts';
import type { Message, Ticket } from './contract.ts';
import { Stored } from './stored.ts';

const MAX_KEPT = 10;
const RETRY_MS = { first: 1000, longest: 60_000 };

/** A ticket that this browser opened. Its messages stay on the server. */
export interface Conversation extends Pick<Ticket, 'number' | 'subject' | 'isClosed'> {
  token: string;
  replies: number;
  repliesRead: number;
}

interface Listener {
  changed(): void;
  replied(ticket: Ticket, message: Message): void;
}

export const unreadIn = ({ replies, repliesRead }: Conversation): number =>
  Math.max(0, replies - repliesRead);

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * The visitor's tickets. One is followed live, and only while the page is visible, because a browser
 * allows few connections to one server.
 */
export class Conversations {
  readonly #api: Api;
  readonly #stored: Stored<Conversation[]>;
  readonly #listener: Listener;
  readonly #tickets = new Map<string, Ticket>();
  #shown: string | undefined;
  #following: { token: string; controller: AbortController } | undefined;
  #isStopped = false;

  constructor(api: Api, key: string, listener: Listener) {
    this.#api = api;
    this.#stored = new Stored<Conversation[]>('localStorage', key, []);
    this.#listener = listener;
  }

  /** The newest first. */
  get all(): Conversation[] {
    return this.#stored.value;
  }

  ticketOf(token: string): Ticket | undefined {
    return this.#tickets.get(token);
  }

  /** Takes a ticket as the server has it now. */
  update(token: string, ticket: Ticket): void {
    const { all } = this;
    const known = all.find((each) => each.token === token);
    const { number, subject, isClosed, messages } = ticket;
    const replies = messages.filter(({ isFromVisitor }) => !isFromVisitor);
    const isSeen = token === this.#shown && !document.hidden;
    const repliesRead = isSeen ? replies.length : (known?.repliesRead ?? 0);
    const current = { token, number, subject, isClosed, replies: replies.length, repliesRead };

    this.#tickets.set(token, ticket);
    this.#stored.value = known
      ? all.map((each) => (each === known ? current : each))
      : [current, ...all].slice(0, MAX_KEPT);
    for (const reply of replies.slice(known?.replies ?? 0)) this.#listener.replied(ticket, reply);
    this.#listener.changed();
  }

  /** Says which ticket is on the screen, if any. */
  show(token?: string): void {
    this.#shown = token;
    const ticket = token && this.#tickets.get(token);
    if (ticket) this.update(token, ticket);
    this.follow();
  }

  /** Asks once about the open tickets that are not followed. */
  refresh(): void {
    for (const { token, isClosed } of this.all) {
      if (isClosed || token === this.#following?.token) continue;
      this.#api.post<{ ticket: Ticket }>('ticket', { token }).then(
        ({ ticket }) => this.#isStopped || this.update(token, ticket),
        (error) => this.#forgetIfGone(token, error),
      );
    }
  }

  /** Follows the ticket on the screen, or else the newest open one. */
  follow(isAfresh = false): void {
    const isWanted = !this.#isStopped && !document.hidden;
    const token = isWanted ? (this.#shown ?? this.all.find((each) => !each.isClosed)?.token) : undefined;
    if (token === this.#following?.token && !isAfresh) return;
    this.#following?.controller.abort();
    this.#following = token ? { token, controller: new AbortController() } : undefined;
    if (this.#following) void this.#listen(this.#following.token, this.#following.controller.signal);
  }

  stop(): void {
    this.#isStopped = true;
    this.follow();
  }

  async #listen(token: string, signal: AbortSignal): Promise<void> {
    for (let wait = RETRY_MS.first; !signal.aborted; wait = Math.min(2 * wait, RETRY_MS.longest)) {
      try {
        for await (const { ticket } of this.#api.stream<{ ticket: Ticket }>(
          'ticket/live',
          { token },
          signal,
        )) {
          wait = RETRY_MS.first;
          this.update(token, ticket);
          this.follow();
        }
      } catch (error) {
        if (this.#forgetIfGone(token, error)) return;
      }
      // Spread out, so that a restarted server does not get every visitor back at once.
      await pause(wait * (0.5 + Math.random()));
    }
  }

  #forgetIfGone(token: string, error: unknown): boolean {
    if (!failedWith(error, 'NOT_FOUND', 'UNAUTHENTICATED')) return false;
    this.#stored.value = this.all.filter((each) => each.token !== token);
    this.#tickets.delete(token);
    if (this.#shown === token) this.#shown = undefined;
    this.#listener.changed();
    this.follow();
    return true;
  }
}
