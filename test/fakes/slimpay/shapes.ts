// A shape maps each field to a pattern or to another shape. A name that ends in a question mark is optional.
const TEXT = /\S/;
const REFERENCE = { reference: /^.{1,35}$/ };
const COUNTRY = /^[A-Z]{2}$/;
const PERSON = {
  givenName: TEXT,
  familyName: TEXT,
  'email?': /@/,
  billingAddress: { street1: TEXT, postalCode: TEXT, city: TEXT, country: COUNTRY },
};
const PAYIN = {
  amount: /^\d+(\.\d\d?)?$/,
  currency: /^EUR$/,
  'label?': /^.{1,140}$/,
  'reference?': /^[a-z\d]{1,35}$/i,
};
const ORDER = {
  started: /^(true|1)$/,
  'reference?': /^.{1,40}$/,
  'locale?': TEXT,
  creditor: REFERENCE,
  userApprovalMode: /^api$/,
  successUrl: /^http/,
  failureUrl: /^http/,
  cancelUrl: /^http/,
};
export const PAY = {
  ...ORDER,
  subscriber: { ...REFERENCE, ...PERSON },
  items: {
    0: { type: /^slimCollectPay(Signed|UnSigned)$/ },
    1: { type: /^payment$/, payin: { ...PAYIN, scheme: /^PIS\.SEPA\.CREDIT_TRANSFER$/, market: COUNTRY } },
  },
};
export const VERIFY = {
  ...ORDER,
  subscriber: REFERENCE,
  items: {
    0: { type: /^signMandateAis$/, mandate: { signatory: PERSON, standard: /^SEPA$/, market: COUNTRY } },
  },
};
export const DEBIT = {
  ...PAYIN,
  creditor: REFERENCE,
  mandate: REFERENCE,
  scheme: /^SEPA\.DIRECT_DEBIT\.CORE$/,
  'executionDate?': /^\d{4}-\d\d-\d\dT[\d:.]{12}[+-]\d{4}$/,
};

export function faultyField(value, shape, path = '') {
  if (shape instanceof RegExp)
    return value === undefined || value === null || !shape.test(value) ? path : undefined;
  if (typeof value !== 'object' || value === null) return path;

  const stray = Object.keys(value).find((name) => !(name in shape || `${name}?` in shape));
  if (stray) return `${path}/${stray}`;
  return Object.entries(shape)
    .filter(([name]) => !name.endsWith('?') || name.slice(0, -1) in value)
    .map(([name, inner]) => faultyField(value[name.replace('?', '')], inner, `${path}/${name}`))
    .find(Boolean);
}
