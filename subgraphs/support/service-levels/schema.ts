import { z } from 'zod';
import type { ServiceLevel } from '../../../platform/database/generated/client.ts';
import type { Entity } from '../../../platform/entities/entity.ts';
import type { Model } from '../../../platform/entities/model.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { shiftType } from '../../../platform/graphql/value-types.ts';
import { id } from '../../../platform/input/fields.ts';
import type { Shift } from '../../../platform/working-hours.ts';
import { builder } from '../builder.ts';
import { priorities } from '../classification/entities.ts';
import { contracts, contractTypes } from '../contracts/contract.ts';
import type { Calendar, Holiday } from './business-time.ts';
import { prepareCalendar, prepareLevel, releaseLevel } from './change-level.ts';
import { calendarFields, levelFields } from './inputs.ts';
import { calendars, serviceLevels } from './service-level.ts';

const writePermission = 'support:manage';
const list = { sort: { NAME: 'searchText' }, defaultSort: { field: 'NAME', direction: 'ASC' } } as const;

const HolidayType = builder.objectRef<Holiday>('Holiday').implement({
  description: "A date on which a calendar's weekly hours do not start, unless it is only an observance.",
  permission: calendars.permission,
  fields: (t) => ({
    date: t.field({ type: 'Date', resolve: ({ date }) => new Date(date) }),
    name: t.exposeString('name'),
    isObservance: t.exposeBoolean('isObservance', { description: 'It stays a working day.' }),
  }),
});

declareReferenceTable(builder, calendars, {
  description: "The opening hours in which a service level's targets count.",
  writePermission,
  input: calendarFields,
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    timeZone: t.exposeString('timeZone', { description: 'The IANA zone of its times and dates.' }),
    shifts: t.field({ type: [shiftType(builder)], resolve: (calendar) => calendar.shifts as Shift[] }),
    holidays: t.field({
      description: 'By date.',
      type: [HolidayType],
      resolve: (calendar) => calendar.holidays as Holiday[],
    }),
  }),
  beforeSave: (tx, values, current) => prepareCalendar(tx, values as Partial<Calendar>, current),
});

declareReferenceTable(builder, serviceLevels, {
  description:
    'How soon tickets must be answered and resolved. Of the levels that match, the most specific applies.',
  writePermission,
  input: levelFields,
  list: { ...list, filter: { isActive: z.boolean(), priorityId: id, contractId: id, calendarId: id } },
  fields(t) {
    const link = <M extends Model>(
      entity: Entity<M>,
      column: keyof ServiceLevel & `${string}Id`,
      description: string,
    ) =>
      t.field({
        description,
        type: typeOf(builder, entity),
        nullable: true,
        resolve: (level, _, context) => entity.load(context, level[column]) as never,
      });

    return {
      name: t.exposeString('name'),
      isActive: t.exposeBoolean('isActive', { description: 'One that is switched off matches no ticket.' }),
      priority: link(priorities, 'priorityId', 'Null matches any.'),
      contract: link(contracts, 'contractId', 'Null matches any, or none.'),
      contractType: link(contractTypes, 'contractTypeId', 'Null matches any, or none.'),
      calendar: link(calendars, 'calendarId', 'Null counts round the clock.'),
      firstResponseMinutes: t.exposeInt('firstResponseMinutes', {
        description: "From the opening to staff's first reply, in business time. Null sets no such target.",
        nullable: true,
      }),
      resolutionMinutes: t.exposeInt('resolutionMinutes', {
        description: 'From the opening to the closure, in business time.',
      }),
      warningPercent: t.exposeInt('warningPercent', {
        description: 'How much of a target is used up when staff are warned.',
      }),
    };
  },
  beforeSave: (tx, values, current) => prepareLevel(tx, values as Partial<ServiceLevel>, current),
  beforeDelete: releaseLevel,
});
