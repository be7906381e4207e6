import { ADDRESS, createSeller, SELLER } from './billing.ts';

export const CREDITOR = { ...SELLER, iban: 'BE68539007547034', sepaCreditorId: 'DE98ZZZ09999999999' };

const money = (tag, amount) =>
  `<${tag} Ccy="EUR">${amount.replace('-', '')}</${tag}><CdtDbtInd>${amount.startsWith('-') ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
const optional = (path, text) =>
  text ? path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, text) : '';

const detailsOf = ({ amount, endToEndId, name, text, reason }) =>
  `<TxDtls>${optional('Refs/EndToEndId', endToEndId)}${money('Amt', amount)}${optional('RltdPties/Dbtr/Pty/Nm', name)}` +
  `${optional('RmtInf/Ustrd', text)}${optional('RtrInf/Rsn/Cd', reason)}</TxDtls>`;

/** A camt.053. An entry is `{ amount, reference, batchId, parts }`, or its own one part. */
export function camt(entries, { id = 'S1', day = '2026-01-05' } = {}) {
  const lines = entries.map(
    ({ reference, batchId, status = 'BOOK', parts, ...whole }) =>
      `<Ntry>${money('Amt', whole.amount)}<Sts><Cd>${status}</Cd></Sts><BookgDt><Dt>${day}</Dt></BookgDt>${optional('AcctSvcrRef', reference)}` +
      `<NtryDtls>${optional('Btch/PmtInfId', batchId)}${(parts ?? [whole]).map(detailsOf).join('')}</NtryDtls></Ntry>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt><Id>${id}</Id>
<Acct><Id><IBAN>${CREDITOR.iban}</IBAN></Id></Acct>
${lines.join('\n')}
</Stmt></BkToCstmrStmt></Document>`;
}

/** A pain.002 that refuses one debit, or else the whole file. */
export function refusal({ messageId, endToEndId, reason }) {
  const why = optional('StsRsnInf/Rsn/Cd', reason);
  const debit = `<OrgnlPmtInfAndSts><TxInfAndSts><OrgnlEndToEndId>${endToEndId}</OrgnlEndToEndId><TxSts>RJCT</TxSts>${why}</TxInfAndSts></OrgnlPmtInfAndSts>`;
  return `<Document><CstmrPmtStsRpt><OrgnlGrpInfAndSts><OrgnlMsgId>${messageId}</OrgnlMsgId>
    ${endToEndId ? '<GrpSts>PART</GrpSts>' : `<GrpSts>RJCT</GrpSts>${why}`}</OrgnlGrpInfAndSts>${endToEndId ? debit : ''}</CstmrPmtStsRpt></Document>`;
}

export const postBankFile = (client, body, query = '') =>
  client.fetch(`/api/import/bank-statements${query}`, {
    method: 'POST',
    headers: { 'content-type': 'application/xml' },
    body,
  });

/** A seller whose one account has a signed mandate, and pays on the day of issue. */
export async function createCreditor(desk) {
  const seller = await createSeller(desk, { settings: CREDITOR });
  const { owner, account, customer, system } = seller;
  await owner.update('Customer', customer.id, {
    name: 'Çelik & Fils_BV',
    address: { ...ADDRESS, street: `${'Long & '.repeat(11)}Rd.` },
  });
  const savePlan = (input) =>
    owner.run(
      'mutation ($id: ID!, $input: SavePaymentPlanInput!) { savePaymentPlan(billingAccountId: $id, input: $input) { id } }',
      { id: account.id, input },
    );
  const { id: paymentMethodId } = await system.db.paymentMethod.findFirst({
    where: { kind: 'SEPA_DIRECT_DEBIT' },
  });
  await savePlan({
    paymentMethodId,
    delayInDays: 0,
    iban: 'NL91ABNA0417164300',
    mandateReference: 'OLD-0042',
    signatureDate: '2025-03-24',
    paymentEmail: 'pay@celik.example',
  });

  const COLLECT = `mutation { run: createCollectionRun(input: { dueBy: "2099-01-01" }) {
    id debitCount total fileUrl paymentAttempts(sort: { field: CREATED_AT }) { nodes { id endToEndId amount } }
  } }`;
  return {
    ...seller,
    savePlan,
    invoice: async (lines) => seller.issue(await seller.draft(lines), 'id number paymentReference'),
    async collect() {
      const { run } = await owner.run(COLLECT);
      return { ...run, debits: run.paymentAttempts.nodes };
    },
    upload: async (body, query) => (await postBankFile(owner, body, query)).json(),
    balance: async () => (await owner.run(`{ customer(id: "${customer.id}") { balance } }`)).customer.balance,
  };
}
