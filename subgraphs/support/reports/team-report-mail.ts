import type { Context } from '../../../platform/context.ts';
import type { Team } from '../../../platform/database/generated/client.ts';
import type { Mail } from '../../../platform/mail/outbox.ts';
import { escapeHtml } from '../../../platform/rich-text/render.ts';
import type { Figures } from './figures.ts';
import type { Period } from '../../../platform/periods.ts';
import { formatPeriod, summaryOf } from './wording.ts';

const MAX_LISTED = 10;

/** Null for a team with nothing to tell: no activity in the period, and no open ticket. */
export async function composeTeamReport(
  { db, clock, services }: Context,
  team: Team,
  period: Period,
  figures: Figures,
): Promise<Omit<Mail, 'recipients'> | null> {
  const open = { teamId: team.id, isOpen: true };
  const overdue = { ...open, dueAt: { lt: clock.now() } };
  const openCount = await db.ticket.count({ where: open });
  if (openCount + figures.opened + figures.closed + figures.minutesWorked + figures.ratings === 0)
    return null;

  const lines = summaryOf(figures);
  if (figures.averageRating !== null)
    lines.push(['Satisfaction', `${figures.averageRating.toFixed(1)} of 5`]);
  lines.push(
    ['Open now', String(openCount)],
    ['Unassigned now', String(await db.ticket.count({ where: { ...open, assigneeId: null } }))],
    ['Overdue now', String(await db.ticket.count({ where: overdue }))],
  );
  const longest = await db.ticket.findMany({
    where: overdue,
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    select: { id: true, number: true, subject: true },
    take: MAX_LISTED,
  });
  const links = longest.map(({ id, number, subject }) => ({
    title: `${number} ${subject}`,
    url: `${services.settings.publicUrl}/admin/#/tickets/${id}/show`,
  }));

  const subject = `Team report for ${team.name}: ${formatPeriod(period)}`;
  const rows = lines.map(
    ([label, value]) => `<tr><td>${label}</td><td align="right"><b>${value}</b></td></tr>`,
  );
  const items = links.map(
    ({ title, url }) => `<li><a href="${escapeHtml(url)}">${escapeHtml(title)}</a></li>`,
  );
  return {
    subject,
    text: [
      subject,
      lines.map((line) => line.join(': ')).join('\n'),
      ...(links.length > 0 ? ['Longest overdue:'] : []),
      ...links.map(({ title, url }) => `${title}\n${url}`),
    ].join('\n\n'),
    html:
      `<h2>${escapeHtml(subject)}</h2><table cellpadding="4">${rows.join('')}</table>` +
      (items.length > 0 ? `<h3>Longest overdue</h3><ul>${items.join('')}</ul>` : ''),
  };
}
