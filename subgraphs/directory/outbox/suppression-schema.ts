import type { SuppressionCause } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { outgoingMails } from '../../../platform/mail/outgoing-mail.ts';
import { liftSuppression, suppressedAddresses } from '../../../platform/mail/suppression.ts';
import { builder } from '../builder.ts';

const cause = enumeration<SuppressionCause>('SuppressionCause', 'Why an address gets no mail.', {
  BOUNCE: 'Its server said that it takes none.',
  COMPLAINT: 'Its owner reported a mail as spam.',
});

declareEntity(builder, suppressedAddresses, {
  description: 'An address that gets no mail until staff lift the suppression.',
  fields: (t) => ({
    address: t.exposeString('address'),
    cause: t.expose('cause', { type: enumType(builder, cause) }),
    reason: t.exposeString('reason', { nullable: true, description: 'In the words of the report.' }),
    outgoingMail: t.field({
      description: 'The mail that bounced or was complained of.',
      type: typeOf(builder, outgoingMails),
      resolve: ({ outgoingMailId }, _, context) => outgoingMails.require(context, outgoingMailId),
    }),
  }),
});

declareReads(builder, suppressedAddresses, { filter: { cause }, sort: { ADDRESS: 'address' } });

mutation(builder, 'liftSuppressedAddress', {
  description: 'Lets mail go to an address again, and returns the id. Mail that was held back is not sent.',
  permission: 'customers:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => liftSuppression(tx, args.id),
});
