import type { Context } from '../../../platform/context.ts';
import { invalidField } from '../../../platform/errors.ts';
import { isRepeat } from '../../../platform/idempotency.ts';
import type { MessageInput, NewMessage } from '../messages/inputs.ts';
import { tickets } from '../tickets/ticket.ts';
import { translate } from './translate.ts';

const PATH = 'translateToLanguage';

/** The message with the translation that its author asked for. This comes before its transaction. */
export async function withTranslation(
  context: Context,
  { translateToLanguage: language, ...message }: MessageInput,
): Promise<NewMessage> {
  if (!language) return message;
  if (message.isInternal || message.kind === 'NOTE' || message.contactId) {
    throw invalidField(PATH, 'Only a reply to the customer is translated before it is sent.');
  }
  await tickets.require(context, message.ticketId, 'ticketId');
  if (await isRepeat(context, 'createMessage', message.idempotencyKey)) return message;
  return {
    ...message,
    translatedLanguage: language,
    translatedContent: await translate(context, message.content, language, PATH),
  };
}
