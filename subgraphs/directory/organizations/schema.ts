import { currentOrganization } from '../../../platform/directory.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { blankable, currency, domainName, language, line, timeZone } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { organizations } from './organization.ts';

const Organization = declareEntity(builder, organizations, {
  description: 'A company that runs its back office here. It sees nothing of any other.',
  fields: (t) => ({
    name: t.exposeString('name'),
    slug: t.exposeString('slug', {
      description: 'What anonymous callers send as `?org=` or `X-Organization`.',
    }),
    hostname: t.exposeString('hostname', {
      nullable: true,
      description: 'A host name that means this organisation.',
    }),
    timeZone: t.exposeString('timeZone', { description: 'The IANA zone that decides which day it is.' }),
    language: t.exposeString('language', {
      description: 'A language code, like en or fr-BE, for users and customers who have none of their own.',
    }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code of its own currency.' }),
  }),
});

query(builder, 'organization', {
  description: "The caller's organisation.",
  permission: 'directory:read',
  type: Organization,
  resolve: currentOrganization,
});

mutation(builder, 'updateOrganization', {
  description: "Changes the caller's organisation.",
  permission: 'organization:manage',
  type: Organization,
  args: {
    input: updateInput('UpdateOrganizationInput', {
      name: line(200),
      hostname: blankable(domainName),
      timeZone,
      language,
      currency,
    }),
  },
  resolve: async (tx, { input }) =>
    organizations.update(tx, await organizations.lock(tx, tx.organizationId), input),
});
