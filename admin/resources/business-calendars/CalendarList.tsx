import type { BusinessCalendarRecordFragment as Calendar } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { formatDate } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';

/** The API counts from Sunday, and 2023 began on one. */
const dayName = (day: number) => new Date(2023, 0, 1 + day).toLocaleDateString(locale, { weekday: 'short' });

function openingHours({ shifts }: Calendar): string {
  const daysByHours = new Map<string, string[]>();
  for (const { dayOfWeek, startTime, endTime } of shifts) {
    const hours = `${startTime}–${endTime}`;
    daysByHours.set(hours, [...(daysByHours.get(hours) ?? []), dayName(dayOfWeek)]);
  }
  return [...daysByHours].map(([hours, days]) => `${days.join(', ')} ${hours}`).join(' · ');
}

function nextHoliday({ holidays, timeZone }: Calendar): string | undefined {
  const today = new Date().toLocaleDateString('sv', { timeZone });
  const next = holidays.find(({ date, isObservance }) => !isObservance && date >= today);
  return next && `${next.name}, ${formatDate(next.date)}`;
}

export default function CalendarList() {
  return (
    <ListPage sort={{ field: 'name', order: 'ASC' }}>
      <Column source="name" />
      <Column source="timeZone" />
      <Column<Calendar> source="shifts" render={openingHours} />
      <Column<Calendar> source="nextHoliday" render={nextHoliday} />
    </ListPage>
  );
}
