import { Entity } from '../../../platform/entities/entity.ts';

const permission = 'support:read';

export const calendars = new Entity({
  model: 'BusinessCalendar',
  table: 'support.business_calendars',
  permission,
  label: (calendar) => calendar.name,
  search: ['name'],
});

export const serviceLevels = new Entity({
  model: 'ServiceLevel',
  table: 'support.service_levels',
  permission,
  label: (level) => level.name,
  search: ['name'],
});
