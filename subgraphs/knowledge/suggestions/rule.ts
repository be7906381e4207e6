import { Entity } from '../../../platform/entities/entity.ts';

export const suggestionRules = new Entity({
  model: 'SuggestionRule',
  table: 'knowledge.suggestion_rules',
  permission: 'knowledge:read',
  label: ({ route, segment }) => [route, segment].filter(Boolean).join(' for '),
  search: ['route', 'segment'],
});
