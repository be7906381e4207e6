import { z } from 'zod';
import { conflict, invalidField } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { email, id } from '../../../../platform/input/fields.ts';
import { billingAccounts } from '../../accounts/account.ts';
import { builder } from '../../builder.ts';
import { bic } from '../../settings/bank-details.ts';
import { providerAccounts } from '../account.ts';
import { pageUrl } from '../http.ts';
import { ask, call } from './api.ts';
import { LinkType, answerType, mobileNumber, twikeyMutation, twikeyQuery } from './graphql.ts';
import { audit, twikeyAccount, twikeyCustomer } from './subjects.ts';
import { customerFields } from './values.ts';

twikeyMutation('updateTwikeyCustomer', {
  description:
    "Sends a billing account's present name, address, language and mail address to Twikey, which must know it already.",
  type: typeOf(builder, billingAccounts),
  args: {
    input: input('UpdateTwikeyCustomerInput', 'Whose details to send.', {
      providerAccountId: id,
      billingAccountId: id,
      email: email.optional().describe("The payment plan's, or else a contact's, by default."),
      mobile: mobileNumber.optional(),
    }),
  },
  async resolve(context, { input }) {
    const { connection, payer } = await twikeyCustomer(context, input);
    // As a field, the customer number would ask for a new one.
    const query = {
      ...customerFields({ ...payer, email: input.email ?? payer.email }),
      mobile: input.mobile,
      customerNumber: undefined,
    };
    await call(connection, `PATCH /customer/${input.billingAccountId}`, { query });
    await audit(context, billingAccounts, payer.billingAccount, 'sentToTwikey', query);
    return payer.billingAccount;
  },
});

twikeyMutation('startTwikeyIdentification', {
  description: "Gives a page where a person proves who they are. The result is in Twikey's dashboard.",
  type: LinkType,
  args: {
    input: input('StartTwikeyIdentificationInput', 'How the person is identified.', {
      providerAccountId: id,
      method: enumeration('TwikeyIdentificationMethod', 'Who vouches for a person.', {
        ITSME: 'The Belgian identity app.',
        IDIN: 'A Dutch bank. Needs `bic`.',
      }),
      bic: bic.optional(),
    }),
  },
  async resolve(context, { input: { providerAccountId, method, bic } }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const { account, config } = connection;
    if (!config.identificationTemplateId)
      throw conflict(`${account.name} has no template for identification.`, 'providerAccountId');
    if (method === 'IDIN' && !bic) throw invalidField('bic', 'iDIN needs the bank.');

    const form = { ct: config.identificationTemplateId, method: method.toLowerCase(), bic };
    const { url } = await ask(connection, z.object({ url: pageUrl }), 'POST /ident', { form });
    await audit(context, providerAccounts, account, 'identificationStarted', { method });
    return { url };
  },
});

const issuer = z
  .object({ Bic: z.string(), Name: z.string() })
  .transform(({ Bic, Name }) => ({ bic: Bic, name: Name }));

twikeyQuery('twikeyIssuers', {
  description: 'The banks that take part in a Dutch scheme.',
  type: [answerType<z.output<typeof issuer>>('TwikeyIssuer', 'A bank.', { bic: 'String!', name: 'String!' })],
  args: {
    providerAccountId: id,
    scheme: enumeration('TwikeyIssuerScheme', 'A scheme in which the customer picks their bank.', {
      IDEAL: undefined,
      IDIN: undefined,
      EMACHTIGING: undefined,
      EMACHTIGING_B2B: undefined,
    }),
  },
  async resolve(context, { providerAccountId, scheme }) {
    const [method, type] = scheme.toLowerCase().split('_');
    return ask(await twikeyAccount(context, providerAccountId), z.array(issuer), `GET /issuers/${method}`, {
      query: { type },
    });
  },
});

twikeyQuery('twikeyPaymentMethods', {
  description: "The ways to pay that the account's template offers, like `bancontact`.",
  type: ['String'],
  args: { providerAccountId: id },
  async resolve(context, { providerAccountId }) {
    const connection = await twikeyAccount(context, providerAccountId);
    return ask(connection, z.array(z.string()), 'GET /payment/methods', {
      query: { ct: connection.config.templateId },
    });
  },
});
