import { MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { BusinessCalendar, ServiceLevel } from '../../../platform/database/generated/client.ts';
import { conflict, invalidField, limitExceeded } from '../../../platform/errors.ts';
import { afterWorkingTime } from '../../../platform/working-hours.ts';
import { priorities } from '../classification/entities.ts';
import { contracts, contractTypes } from '../contracts/contract.ts';
import { hoursOf, type Calendar } from './business-time.ts';
import { retimeIfOpen, retimeSoon } from './retime.ts';
import { calendars, serviceLevels } from './service-level.ts';

const MAX_LEVELS = 200;

function checkReachable(
  { clock }: Context,
  calendar: Calendar | null,
  level: ServiceLevel,
  path: string,
): void {
  const hours = hoursOf(calendar);
  if (hours && !afterWorkingTime(hours, clock.now(), level.resolutionMinutes * MINUTE)) {
    throw invalidField(
      path,
      `In these opening hours, the target of ${level.name} would take over five years.`,
    );
  }
}

export async function prepareLevel(
  tx: Transaction,
  values: Partial<ServiceLevel>,
  current: ServiceLevel | null,
): Promise<void> {
  const level = { ...current, ...values } as ServiceLevel;
  const { priorityId = null, contractId = null, contractTypeId = null } = { ...current, ...values };
  await priorities.requireIfGiven(tx, priorityId, 'priorityId');
  await contracts.requireIfGiven(tx, contractId, 'contractId');
  await contractTypes.requireIfGiven(tx, contractTypeId, 'contractTypeId');
  const calendar = await calendars.requireIfGiven(tx, level.calendarId, 'calendarId');

  if (contractId && contractTypeId) {
    throw invalidField('contractTypeId', 'Name a contract or a contract type, not both.');
  }
  if ((level.firstResponseMinutes ?? 0) > level.resolutionMinutes) {
    throw invalidField('firstResponseMinutes', 'This is longer than the resolution target.');
  }
  checkReachable(tx, calendar, level, 'resolutionMinutes');
  if (!current && (await tx.db.serviceLevel.count()) >= MAX_LEVELS) {
    throw limitExceeded('service levels', `An organisation has at most ${MAX_LEVELS} service levels.`);
  }

  const rival = await tx.db.serviceLevel.findFirst({
    where: { isActive: true, priorityId, contractId, contractTypeId, id: { not: current?.id } },
  });
  if (rival && (values.isActive ?? current?.isActive ?? true)) {
    throw conflict(`${rival.name} already applies to the same tickets.`, 'priorityId');
  }
  await retimeSoon(tx);
}

/** Open tickets move to the next best level. Closed ones are the record of its attainment. */
export async function releaseLevel(tx: Transaction, level: ServiceLevel): Promise<void> {
  if (
    await tx.db.ticket.findFirst({ where: { serviceLevelId: level.id, isOpen: false }, select: { id: true } })
  ) {
    throw conflict('Closed tickets were measured against this service level. Switch it off instead.');
  }
  await serviceLevels.update(tx, level, { isActive: false });
  const open = await tx.db.ticket.findMany({
    where: { serviceLevelId: level.id },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { id } of open) await retimeIfOpen(tx, id);
}

export async function prepareCalendar(
  tx: Transaction,
  values: Partial<Calendar>,
  current: BusinessCalendar | null,
): Promise<void> {
  if (!current) return;
  const longest = await tx.db.serviceLevel.findFirst({
    where: { calendarId: current.id },
    orderBy: { resolutionMinutes: 'desc' },
  });
  if (!longest) return;
  checkReachable(tx, { ...current, ...values }, longest, 'shifts');
  await retimeSoon(tx);
}
