import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import { builder } from './builder.ts';
import { contactImport } from './contacts/import.ts';
import { customerImport } from './customers/import.ts';
import { personalDataRoute } from './personal-data/export-contact.ts';
import { addSampleData } from './sample-data.ts';
import { signInRoutes } from './sign-in/routes.ts';
import { avatarRoutes } from './users/avatar-routes.ts';
import { permissionsOf } from './users/roles.ts';
import { deliverWebhook } from './webhooks/deliver.ts';
import { webhookEvents } from './webhooks/events.ts';
import { pruneWebhookLog } from './webhooks/prune.ts';
import { queueWebhook } from './webhooks/queue-deliveries.ts';
import './activity/schema.ts';
import './api-keys/schema.ts';
import './contacts/schema.ts';
import './customers/schema.ts';
import './invitations/schema.ts';
import './jobs/schema.ts';
import './notifications/schema.ts';
import './organizations/schema.ts';
import './outbox/delivery-schema.ts';
import './outbox/schema.ts';
import './outbox/suppression-schema.ts';
import './personal-data/schema.ts';
import './users/schema.ts';
import './webhooks/delivery-schema.ts';
import './webhooks/schema.ts';

export const directory: Subgraph = {
  name: 'directory',
  schema: buildSubgraphSchema(builder),
  routes: [...signInRoutes, ...avatarRoutes, customerImport, contactImport, personalDataRoute],
  permissionsOf,
  webhookEvents,
  queueWebhook,
  jobs: [deliverWebhook, pruneWebhookLog],
  addSampleData,
};

// The directory also knows who is calling, and does what commands ask before anyone can sign in.
export { createOrganizationWithKey } from './organizations/create-organization.ts';
export { loadSampleData } from './organizations/load-sample-data.ts';
export { setUpLink } from './organizations/set-up.ts';
export { authenticator } from './sign-in/authenticator.ts';
export { passwordResetLink } from './sign-in/password-reset.ts';
export { resetTwoFactorOf } from './sign-in/two-factor/manage.ts';
