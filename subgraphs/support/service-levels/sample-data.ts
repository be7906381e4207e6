import type { Transaction } from '../../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { timesOfNew } from './due-times.ts';
import { retimeIfOpen } from './retime.ts';
import { calendars, serviceLevels } from './service-level.ts';

const MEASURED_HISTORY = 60;

/** The levels name the sample contract type, so they touch no ticket of a real customer. */
export async function addSampleServiceLevels(tx: Transaction): Promise<void> {
  const type = await tx.db.supportContractType.findFirst({ where: { name: 'Sample hours pack' } });
  if (!type) return;
  const year = tx.clock.now().getUTCFullYear();
  const calendar = await calendars.create(tx, {
    name: 'Sample office hours',
    timeZone: await timeZoneOf(tx),
    shifts: [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime: '09:00', endTime: '17:00' })),
    holidays: [
      { date: `${year}-12-24`, name: 'Christmas Eve', isObservance: true },
      { date: `${year}-12-25`, name: 'Christmas Day', isObservance: false },
      { date: `${year + 1}-01-01`, name: "New Year's Day", isObservance: false },
    ],
  });
  await serviceLevels.create(tx, {
    ...{ name: 'Sample care', contractTypeId: type.id, calendarId: calendar.id },
    ...{ firstResponseMinutes: 60, resolutionMinutes: 480 },
  });
  const urgent = await tx.db.ticketPriority.findFirst({ orderBy: { position: 'desc' } });
  if (urgent) {
    await serviceLevels.create(tx, {
      ...{ name: 'Sample emergency', contractTypeId: type.id, priorityId: urgent.id },
      ...{ firstResponseMinutes: 30, resolutionMinutes: 240 },
    });
  }

  const open = await tx.db.ticket.findMany({ where: { isOpen: true, contract: { typeId: type.id } } });
  for (const { id } of open) await retimeIfOpen(tx, id);

  const contract = await tx.db.supportContract.findFirstOrThrow({ where: { typeId: type.id } });
  const history = await tx.db.ticket.findMany({
    where: { isOpen: false, isInvoicing: false, contact: { email: { endsWith: SAMPLE_DOMAIN } } },
    orderBy: { openedAt: 'desc' },
    take: MEASURED_HISTORY,
  });
  for (const ticket of history) {
    const times = await timesOfNew(tx, { ...ticket, contractId: contract.id });
    await tx.db.ticket.update({ where: { id: ticket.id }, data: { ...times, updatedAt: ticket.updatedAt } });
  }
}
