import { HOUR } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { SupportSettings } from '../../../platform/database/generated/client.ts';
import { wallClockIn } from '../../../platform/dates.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import type { Period } from '../../../platform/periods.ts';
import { currentSettings, supportSettings } from '../settings/settings.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { breakDown } from './breakdowns.ts';
import { NO_FIGURES } from './figures.ts';
import { lastPeriodDue } from './periods.ts';
import { composeTeamReport } from './team-report-mail.ts';

async function mailTeams(tx: Transaction, period: Period, copies: string[]): Promise<void> {
  const groups = await breakDown(tx, period, 'team', null);
  const teams = await tx.db.team.findMany({
    include: {
      members: { where: { user: { isActive: true } }, select: { user: { select: { email: true } } } },
    },
    orderBy: { id: 'asc' },
  });
  for (const team of teams) {
    const recipients = [...new Set([...team.members.map(({ user }) => user.email), ...copies])];
    const figures = groups.find(({ id }) => id === team.id)?.figures ?? NO_FIGURES;
    const mail = recipients.length > 0 && (await composeTeamReport(tx, team, period, figures));
    if (mail) await sendMail(tx, { recipients, ...mail });
  }
}

/**
 * Takes locked settings. Queues the next run, and returns the period that has fallen due since the last,
 * if one has. It runs on each full local hour, so a change of hour, zone or summer time needs no planning.
 */
async function claimPeriod(tx: Transaction, settings: SupportSettings): Promise<Period | null> {
  const { id, teamReportFrequency, teamReportHour, teamReportedThrough, updatedAt } = settings;
  if (teamReportFrequency === 'OFF') return null;
  const now = tx.clock.now();
  const wallClock = wallClockIn(await timeZoneOf(tx))(now);
  const runAt = new Date(now.getTime() + HOUR - (wallClock.getTime() % HOUR));
  await enqueue(tx, sendTeamReports, null, { key: 'hourly', runAt });

  const period = lastPeriodDue(teamReportFrequency === 'DAILY' ? 'DAY' : 'WEEK', teamReportHour, wallClock);
  if (teamReportedThrough && period.to <= teamReportedThrough) return null;
  await tx.db.supportSettings.update({ where: { id }, data: { teamReportedThrough: period.to, updatedAt } });
  return period;
}

/** The mails and the mark that they were sent commit together, so each period is reported once. */
export const sendTeamReports: Job<null> = {
  name: 'support.sendTeamReports',

  run: (context) =>
    context.transaction(async (tx) => {
      const settings = await supportSettings.lock(tx, (await currentSettings(tx)).id);
      const period = await claimPeriod(tx, settings);
      if (period) await mailTeams(tx, period, settings.teamReportAddresses);
    }),
};

/** The first report is the next one to fall due. */
export async function followReportSettings(
  tx: Transaction,
  before: SupportSettings,
  after: SupportSettings,
): Promise<void> {
  if (before.teamReportFrequency !== after.teamReportFrequency) await claimPeriod(tx, after);
}
