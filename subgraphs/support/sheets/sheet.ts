import { Entity } from '../../../platform/entities/entity.ts';

export const sheets = new Entity({
  model: 'SupportSheet',
  table: 'support.support_sheets',
  permission: 'support:read',
  label: ({ title }) => title,
  search: ['title', 'content'],
});
