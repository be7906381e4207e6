import type { HelpEventKind } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enumeration } from '../../../platform/input/define.ts';

export const helpEventKind = enumeration<HelpEventKind>('HelpEventKind', 'What a visitor did.', {
  OPENED: 'Opened the widget.',
  SEARCHED: 'Searched the widget or the help centre.',
  ARTICLE_VIEWED: 'Read an article in the widget.',
  HELPFUL_RATED: 'Said whether an article or an answer helped.',
  QUESTION_ASKED: 'Asked for an answer.',
  ANSWERED: 'Was given an answer, which may be an unsure one.',
  ESCALATED: 'Opened a ticket.',
});

export const helpEvents = new Entity({
  model: 'HelpEvent',
  table: 'knowledge.help_events',
  permission: 'knowledge:read',
  label: ({ kind }) => kind,
  isAudited: false,
});
