import type { Context } from '../../../platform/context.ts';
import { FeedInterruptedError } from '../../../platform/events/feed.ts';
import { BoundedQueue } from '../../../platform/streams.ts';
import { conversationOf, type Conversation } from './conversation.ts';
import { takeStreamPlace } from './stream-places.ts';
import { holderOf } from './visitor.ts';

const MAX_PENDING = 100;

/**
 * The conversation as it is now, and again whenever it differs. A note or a change of priority sends nothing,
 * so not even its time reaches the visitor. The token is checked again for each change.
 */
export async function watchConversation(
  context: Context,
  token: string,
): Promise<AsyncIterable<Conversation>> {
  const { events } = context.services;
  const { id, ticketId } = await holderOf(context, token);
  const leave = takeStreamPlace(context, id);
  let watched = new Set([id, ticketId]);
  let last: string | undefined;
  let [isReading, isStale] = [false, false];

  const queue = new BoundedQueue<Conversation>(MAX_PENDING, () => {
    isStale = false;
    stopWatching();
    leave();
  });

  async function read(): Promise<void> {
    const visitor = await holderOf(context, token);
    // After a merge, the new ticket's events must be heard from before it is read.
    watched.add(visitor.ticketId);
    const conversation = await conversationOf(context, visitor);
    watched = new Set([id, visitor.ticketId, ...conversation.messages.map((message) => message.id)]);

    const seen = JSON.stringify(conversation);
    if (seen !== last) queue.push(conversation);
    last = seen;
  }

  /** One read at a time: a burst of events costs two. */
  async function refresh(): Promise<void> {
    isStale = true;
    if (isReading) return;
    isReading = true;
    try {
      while (isStale) {
        isStale = false;
        await read();
      }
    } catch (error) {
      queue.fail(error);
    }
    isReading = false;
  }

  const stopWatching = events.watch({
    onEvent(event) {
      if (watched.has(event.id)) void refresh();
    },
    onInterrupted: () => queue.fail(new FeedInterruptedError()),
  });
  if (events.isLive) await refresh();
  else queue.fail(new FeedInterruptedError());
  return queue;
}
