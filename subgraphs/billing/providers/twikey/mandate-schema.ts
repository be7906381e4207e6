import { z } from 'zod';
import { invalidField } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { address } from '../../../../platform/input/address.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { date, email, id, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { mandates } from '../../mandates/mandate.ts';
import { bic, iban, mandateReference } from '../../settings/bank-details.ts';
import { pageUrl } from '../http.ts';
import { ask, call } from './api.ts';
import { LinkType, answerType, mobileNumber, twikeyMutation, twikeyQuery } from './graphql.ts';
import { mandatePdfPath } from './routes.ts';
import { checkMandateSoon, signTwikeyMandate } from './sign-mandate.ts';
import { numberOf } from './stored.ts';
import { audit, twikeyAccount, twikeyMandate } from './subjects.ts';
import { addressFields } from './values.ts';

const MandateType = typeOf(builder, mandates);

const method = enumeration('TwikeySigningMethod', 'How a mandate is signed without an invitation.', {
  IMPORT: 'It was signed elsewhere. Needs `iban` and `signedOn`.',
  SMS: 'The customer answers a text message. Needs `iban` and `mobile`.',
  DIGISIGN: 'Needs `iban` and `signature`.',
  PAPER: "Print the mandate's `twikeyPdfUrl`, and post the signed scan to it.",
  ITSME: "Send the customer to the mandate's `signUrl`.",
  EMACHTIGING: "Needs `bic`. Send the customer to the mandate's `signUrl`.",
  IDIN: "Needs `bic`. Send the customer to the mandate's `signUrl`.",
});

twikeyMutation('signTwikeyMandate', {
  description:
    'Imports a signed mandate into Twikey, or starts one way of signing. It is pending until Twikey confirms it.',
  type: MandateType,
  args: {
    input: input('SignTwikeyMandateInput', 'Whose mandate it is, and how it is signed.', {
      providerAccountId: id,
      billingAccountId: id,
      method,
      isB2b: z.boolean().optional().describe('A B2B mandate, and not a CORE one.'),
      reference: mandateReference.max(34).optional().describe('A new one by default.'),
      iban: iban.optional(),
      bic: bic.optional(),
      mobile: mobileNumber.optional(),
      signedOn: date.optional(),
      place: line(70).optional().describe('Where it was signed.'),
      signature: line(500_000)
        .regex(/^[A-Za-z\d+/]+={0,2}$/, 'Give it in base64.')
        .optional()
        .describe('The drawn signature, in base64.'),
    }),
  },
  resolve: (context, args) => signTwikeyMandate(context, args.input),
});

twikeyMutation('amendTwikeyMandate', {
  description: 'Changes a mandate at Twikey. The mandate here follows once Twikey confirms it.',
  type: MandateType,
  args: {
    id,
    input: input('AmendTwikeyMandateInput', 'What changes. An omitted field stays.', {
      iban: iban.optional().describe('Twikey does not change that of a signed B2B mandate.'),
      bic: bic.optional(),
      companyName: line(140).optional(),
      email: email.optional(),
      mobile: mobileNumber.optional(),
      address: address.optional(),
    }),
  },
  async resolve(context, { id: mandateId, input: { address: postal, ...fields } }) {
    const { connection, mandate } = await twikeyMandate(context, mandateId, 'id');
    const changes = { ...fields, ...addressFields(postal) };
    if (Object.keys(changes).length === 0) throw invalidField('iban', 'Give something to change.');

    await call(connection, 'POST /mandate/update', { form: { mndtId: numberOf(mandate), ...changes } });
    await audit(context, mandates, mandate, 'amendedAtTwikey', changes);
    return context.transaction((tx) => checkMandateSoon(tx, connection.account.id, mandateId));
  },
});

twikeyMutation('createTwikeyCustomerAccess', {
  description: 'Gives a page where the customer sees and changes their mandate without signing in.',
  type: LinkType,
  args: { mandateId: id },
  async resolve(context, { mandateId }) {
    const { connection, mandate } = await twikeyMandate(context, mandateId);
    const { url } = await ask(connection, z.object({ url: pageUrl }), 'POST /customeraccess', {
      form: { mndtId: numberOf(mandate) },
    });
    await audit(context, mandates, mandate, 'customerAccessCreated');
    return { url };
  },
});

builder.objectField(MandateType, 'twikeyPdfUrl', (t) =>
  t.string({
    description:
      'Of a mandate at Twikey. GET gives its PDF, and POST takes a signed scan, which marks it as signed.',
    nullable: true,
    resolve: (mandate) => (mandate.provider === 'TWIKEY' ? mandatePdfPath(mandate.id) : null),
  }),
);

const wording = z.string().nullish();
const legalText = z
  .object({
    tcUrl: wording,
    bySigning: wording,
    rightsCore: wording,
    rightsB2b: wording,
    infoCorrect: wording,
  })
  .transform(({ tcUrl, ...texts }) => ({ ...texts, termsUrl: tcUrl }));

twikeyQuery('twikeyLegalText', {
  description: "The wording that Twikey's mandates carry.",
  type: answerType<z.output<typeof legalText>>('TwikeyLegalText', 'The legal wording of a mandate.', {
    termsUrl: ['String', 'The address of the terms and conditions.'],
    bySigning: ['String', 'What the customer agrees to by signing.'],
    rightsCore: ['String', "The customer's rights under a CORE mandate."],
    rightsB2b: ['String', "The customer's rights under a B2B mandate."],
    infoCorrect: ['String', 'The declaration that the details are right.'],
  }),
  args: {
    providerAccountId: id,
    locale: line(5)
      .regex(/^[a-z]{2}([_-][A-Z]{2})?$/, 'Give a locale, like nl or nl-BE.')
      .optional()
      .describe('English by default.'),
  },
  resolve: async (context, { providerAccountId, locale }) =>
    ask(await twikeyAccount(context, providerAccountId), legalText, 'GET /legal', {
      query: { locale: locale?.replace('-', '_') },
    }),
});
