import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import { attachmentRoutes } from './attachments/routes.ts';
import { dropUnusedUpload } from './attachments/upload.ts';
import { automationListeners } from './automation/run-rules.ts';
import { builder } from './builder.ts';
import { addDefaultClassification } from './classification/defaults.ts';
import { closeSilentTickets } from './closure/auto-closure.ts';
import { closeWhenDue } from './closure/request-closure.ts';
import { renewTerm } from './contracts/renewal.ts';
import { notifyAuthorOfUndeliveredReply } from './mail/delivery/notify-author.ts';
import { mailReportRoute } from './mail/delivery/report-route.ts';
import { mailgunEventRoutes } from './mail/mailgun/event-routes.ts';
import { mailgunInboundRoutes } from './mail/mailgun/inbound-routes.ts';
import { mailRoutes } from './mail/routes.ts';
import { pollMailbox } from './mailboxes/imap/poll-mailbox.ts';
import { transportOf } from './mailboxes/transports.ts';
import { collectSupportData } from './personal-data/collect.ts';
import { eraseSupportData } from './personal-data/erase.ts';
import { ticketsOf } from './personal-data/find.ts';
import { ratingRoutes } from './ratings/routes.ts';
import { reportRoutes } from './reports/routes.ts';
import { sendTeamReports } from './reports/team-reports.ts';
import { addSampleData } from './sample-data.ts';
import { giveServiceNotice } from './service-levels/notices.ts';
import { retimeOpenTickets } from './service-levels/retime.ts';
import { supportSettings } from './settings/settings.ts';
import { checkSms, deliverSms } from './sms/deliver-sms.ts';
import { handOutListeners, handOutOnPresence, handOutTickets } from './teams/hand-out.ts';
import { freeTicketsOfDeactivatedUser } from './tickets/assign-ticket.ts';
import { ticketImport } from './tickets/import.ts';
import { stopTimerOfDeactivatedUser } from './time/timer.ts';
import { dropSilentViewer } from './viewers/viewer.ts';
import { confirmationRoutes } from './visitors/confirmation-routes.ts';
import { visitorRoutes } from './visitors/routes.ts';
import { webhookEvents } from './webhook-events.ts';
import './attachments/schema.ts';
import './automation/schema.ts';
import './classification/schema.ts';
import './closure/schema.ts';
import './contracts/ledger-schema.ts';
import './contracts/schema.ts';
import './contracts/share-schema.ts';
import './history/schema.ts';
import './mail/filing/schema.ts';
import './mail/mailgun/schema.ts';
import './mail/schema.ts';
import './mailboxes/schema.ts';
import './messages/schema.ts';
import './planning/schema.ts';
import './ratings/schema.ts';
import './reports/schema.ts';
import './segments/schema.ts';
import './service-levels/schema.ts';
import './service-levels/ticket-schema.ts';
import './settings/schema.ts';
import './sheets/schema.ts';
import './sms/schema.ts';
import './teams/schema.ts';
import './templates/schema.ts';
import './tickets/internal-schema.ts';
import './tickets/mutations.ts';
import './tickets/reads.ts';
import './tickets/schema.ts';
import './time/schema.ts';
import './to-bill/schema.ts';
import './time/ticket-schema.ts';
import './time/timer-schema.ts';
import './translation/schema.ts';
import './viewers/schema.ts';
import './visitors/public-schema.ts';
import './visitors/schema.ts';
import './wait/schema.ts';

export const support: Subgraph = {
  name: 'support',
  schema: buildSubgraphSchema(builder),
  routes: [
    ticketImport,
    ...ratingRoutes,
    ...reportRoutes,
    ...attachmentRoutes,
    ...mailRoutes,
    ...mailgunInboundRoutes,
    ...mailgunEventRoutes,
    mailReportRoute,
    ...visitorRoutes,
    ...confirmationRoutes,
  ],
  jobs: [
    closeWhenDue,
    closeSilentTickets,
    sendTeamReports,
    renewTerm,
    giveServiceNotice,
    retimeOpenTickets,
    handOutTickets,
    handOutOnPresence,
    dropUnusedUpload,
    deliverSms,
    checkSms,
    dropSilentViewer,
    pollMailbox,
  ],
  listeners: [
    stopTimerOfDeactivatedUser,
    freeTicketsOfDeactivatedUser,
    notifyAuthorOfUndeliveredReply,
    ...automationListeners,
    ...handOutListeners,
  ],
  async addDefaults(tx) {
    await supportSettings.create(tx, {});
    await addDefaultClassification(tx);
  },
  webhookEvents,
  personalData: { ticketsOf, collect: collectSupportData, erase: eraseSupportData },
  addSampleData,
  transportOf,
};
