import { Entity } from '../../../platform/entities/entity.ts';

const named = { permission: 'support:read', label: ({ name }: { name: string }) => name } as const;

export const statuses = new Entity({
  model: 'TicketStatus',
  table: 'support.ticket_statuses',
  search: ['name'],
  ...named,
});
export const priorities = new Entity({
  model: 'TicketPriority',
  table: 'support.ticket_priorities',
  search: ['name'],
  ...named,
});
export const categories = new Entity({
  model: 'TicketCategory',
  table: 'support.ticket_categories',
  search: ['name'],
  ...named,
});
export const subCategories = new Entity({
  model: 'TicketSubCategory',
  table: 'support.ticket_sub_categories',
  search: ['name'],
  ...named,
});
