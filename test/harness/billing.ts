export const ADDRESS = { street: '1 Test Street', postalCode: '1000', city: 'Brussels', countryCode: 'BE' };
export const SELLER = { legalName: 'Test Company BV', address: ADDRESS, vatNumber: 'BE0123456749' };

export const UPDATE_SETTINGS = `mutation ($input: UpdateBillingSettingsInput!) {
  updateBillingSettings(input: $input) { legalName iban sepaCreditorId defaultVatRate defaultDelayInDays }
}`;
export const ISSUE = 'mutation ($id: ID!) { issueInvoice(proformaId: $id) { id number } }';

/** An organisation with one customer and one billing account, ready to invoice unless `settings` is empty. */
export async function createSeller(desk, { settings = SELLER, ...options } = {}) {
  const organization = await desk.createOrganization(options);
  const { owner } = organization;
  await owner.run(UPDATE_SETTINGS, { input: settings });
  const customer = await owner.create('Customer', { name: 'Acme', address: ADDRESS });
  const account = await owner.create('BillingAccount', { customerId: customer.id });

  /** The id of a new proforma. Each line is one of 100.00 at 21% unless it says otherwise. */
  async function draft(lines = [{}], billingAccountId = account.id) {
    const { id } = await owner.create('Proforma', { billingAccountId });
    for (const line of lines) {
      const defaults = { description: 'Work', quantity: '1', unitPrice: '100', vatRate: '21' };
      await owner.create('ProformaLine', { proformaId: id, ...defaults, ...line });
    }
    return id;
  }

  async function issue(id, selection = 'id number') {
    const query = `mutation ($id: ID!) { issueInvoice(proformaId: $id) { ${selection} } }`;
    return (await owner.run(query, { id })).issueInvoice;
  }

  return { ...organization, customer, account, draft, issue };
}
