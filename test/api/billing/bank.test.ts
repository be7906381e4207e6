import { afterEach, describe, expect, it } from 'vitest';
import { camt, createCreditor, postBankFile, refusal } from '../../harness/bank.ts';
import { UPDATE_SETTINGS } from '../../harness/billing.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { fetchFile, readXml } from '../../harness/documents.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const fileOf = async (owner, { fileUrl }) => readXml(await fetchFile(owner, fileUrl));
const attemptsOf = async (owner) =>
  (await owner.run('{ paymentAttempts(sort: { field: CREATED_AT }) { nodes { status reason } } }'))
    .paymentAttempts.nodes;
const transactionsOf = async (owner) =>
  (
    await owner.run(
      '{ bankTransactions(sort: { field: CREATED_AT }) { nodes { id status amount counterpartyName suggestions { number } } } }',
    )
  ).bankTransactions.nodes;

describe('a collection run', () => {
  it('writes a SEPA file for a business day after the notice, and mails that notice', async () => {
    const { owner, invoice, collect, system, addUser } = await createCreditor(desk);
    desk.clock.set('2027-03-12T12:00:00Z');
    await invoice(Array(3).fill({ unitPrice: '10.03' }));
    const run = await collect();
    const file = await fileOf(owner, run);
    const paths = ['InstdAmt', 'MndtId', 'ReqdColltnDt', 'Dbtr Nm', 'StrtNm', 'Ustrd'];
    expect(paths.map((path) => file.text(path))).toEqual([
      '36.41',
      'OLD-0042',
      '2027-03-30',
      'Celik + Fils BV',
      'Long + '.repeat(10).trim(),
      'INV-000001',
    ]);
    expect((await (await addUser('AGENT')).fetch(run.fileUrl)).status).toBe(403);

    await desk.runJobs();
    const mails = await system.db.outgoingMail.findMany();
    expect(mails).toMatchObject([
      {
        recipients: ['pay@celik.example'],
        text: expect.stringMatching(/€36\.41 .* 30 March 2027.*OLD-0042.*DE98ZZZ/s),
      },
    ]);
  });

  it('debits an invoice once when it runs twice at once, and only for what is open', async () => {
    const { owner, invoice, collect } = await createCreditor(desk);
    await owner.create('Payment', { invoiceId: (await invoice()).id, amount: '61' });
    const runs = await Promise.all([collect(), collect(), collect()]);
    expect(runs.map(({ total }) => total).toSorted()).toEqual(['0.00', '0.00', '60.00']);
    expect((await collect()).debitCount).toBe(0);

    const { id, fileUrl } = runs.find(({ debitCount }) => debitCount === 1);
    await owner.run(`mutation { cancelCollectionRun(id: "${id}") { id } }`);
    expect((await owner.fetch(fileUrl)).status).toBe(409);
    expect((await collect()).total).toBe('60.00');
  });

  it('leaves out an unsigned mandate, and names what the seller lacks', async () => {
    const { owner, invoice, collect, savePlan } = await createCreditor(desk);
    await invoice();
    await savePlan({ iban: 'DE89370400440532013000' });
    expect((await collect()).debitCount).toBe(0);
    expect((await owner.run('{ mandates { nodes { status } } }')).mandates.nodes).toEqual([
      { status: 'PENDING' },
      { status: 'CANCELLED' },
    ]);

    await owner.run(UPDATE_SETTINGS, { input: { sepaCreditorId: null } });
    expect(
      (await owner.fail('mutation { createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }')).paths,
    ).toEqual(['seller.sepaCreditorId']);
  });
});

describe('the outcome of a debit', () => {
  it.each([
    [0, 1],
    [1, 0],
  ])('reopens the invoice after a return, whichever statement comes first (%i, %i)', async (...order) => {
    const { owner, invoice, collect, upload, balance } = await createCreditor(desk);
    await invoice();
    const [{ endToEndId }] = (await collect()).debits;
    const files = [
      camt([{ amount: '121.00', endToEndId }]),
      camt([{ amount: '-124.50', endToEndId, reason: 'AM04' }], { id: 'S2' }),
    ];
    for (const index of [...order, ...order]) await upload(files[index]);

    expect(await attemptsOf(owner)).toEqual([
      { status: 'RETURNED', reason: 'The account had too little money (AM04).' },
    ]);
    const { ledgerEntries } = await owner.run(
      '{ ledgerEntries(sort: { field: CREATED_AT }) { nodes { kind } } }',
    );
    expect(ledgerEntries.nodes.map(({ kind }) => kind)).toEqual(['INVOICE', 'PAYMENT', 'PAYMENT_REVERSAL']);
    expect([await balance(), (await collect()).total]).toEqual(['121.00', '121.00']);
  });

  it('is tried three times for lack of money, and after a refusal only if staff say so', async () => {
    const { owner, invoice, collect, upload } = await createCreditor(desk);
    await invoice();
    let last;
    for (const reason of ['AM04', 'AM04', 'AM04', 'allow', 'MS02']) {
      const { debits } = await collect();
      if (reason === 'allow') {
        expect(debits).toEqual([]);
        await owner.run(`mutation { retryPaymentAttempt(id: "${last.id}") { id } }`);
        continue;
      }
      [last] = debits;
      expect(await upload(refusal({ ...last, reason }))).toMatchObject({ updated: 1 });
    }
    expect((await collect()).debitCount).toBe(0);
  });

  it('suspends the mandate of a closed account, until it is amended', async () => {
    const { owner, invoice, collect, upload, savePlan } = await createCreditor(desk);
    await invoice();
    await owner.run(`mutation { confirmPaymentAttempt(id: "${(await collect()).debits[0].id}") { id } }`);
    await invoice();
    await upload(refusal({ ...(await collect()).debits[0], reason: 'AC04' }));
    expect((await owner.run('{ mandates { nodes { status reason } } }')).mandates.nodes).toEqual([
      { status: 'SUSPENDED', reason: 'The account is closed (AC04).' },
    ]);
    expect((await collect()).debitCount).toBe(0);

    await savePlan({ iban: 'DE89370400440532013000', mandateReference: 'OLD-0042' });
    const file = await fileOf(owner, await collect());
    expect([file.text('OrgnlDbtrAcct Othr Id'), file.text('DbtrAcct IBAN')]).toEqual([
      'SMNDA',
      'DE89370400440532013000',
    ]);
  });

  it('stays pending when the file is refused as a duplicate, and fails with the file otherwise', async () => {
    const { owner, invoice, collect, upload } = await createCreditor(desk);
    await invoice();
    const messageId = (await fileOf(owner, await collect())).text('MsgId');
    expect(await upload(refusal({ messageId, reason: 'DU01' }))).toMatchObject({
      updated: 0,
      warnings: [expect.stringContaining('stays pending')],
    });
    expect(await upload(refusal({ messageId, reason: 'FF01' }), '?dryRun=true')).toMatchObject({
      updated: 1,
    });
    expect(await attemptsOf(owner)).toMatchObject([{ status: 'PENDING' }]);
    await upload(refusal({ messageId, reason: 'FF01' }));
    expect(await attemptsOf(owner)).toMatchObject([{ status: 'FAILED' }]);
  });

  it('is paid by one credit for its batch, less what was refused, and a second credit waits for staff', async () => {
    const { owner, invoice, collect, upload, balance } = await createCreditor(desk);
    for (const unitPrice of ['100', '200', '400']) await invoice([{ unitPrice }]);
    const run = await collect();
    const batchId = (await fileOf(owner, run)).text('PmtInfId');
    await upload(refusal({ ...run.debits[1], reason: 'MS02' }));
    await upload(camt([1, 2].map(() => ({ amount: '605.00', batchId }))));

    expect((await attemptsOf(owner)).map(({ status }) => status)).toEqual(['PAID', 'FAILED', 'PAID']);
    expect((await transactionsOf(owner)).map(({ status }) => status)).toEqual(['MATCHED', 'UNMATCHED']);
    expect(await balance()).toBe('242.00');
  });
});

describe('a statement', () => {
  it('pays the invoices that it names, and changes nothing the second time or in a dry run', async () => {
    const { invoice, upload, balance, owner } = await createCreditor(desk);
    const [first] = [await invoice(), await invoice(), await invoice()];
    const file = camt([
      { amount: '121.00', text: `${first.paymentReference.replace(/.{4}/g, '$& ')} 2026` },
      { amount: '200.00', text: 'inv 000002 and INV-000003' },
      { amount: '-5.00', text: 'Fee' },
      { amount: '-5.00', text: 'Fee' },
      { amount: '42.00', text: 'INV-000003', status: 'PDNG' },
    ]);
    expect(await upload(file, '?dryRun=true')).toMatchObject({ created: 4, skipped: 1 });
    expect(await transactionsOf(owner)).toEqual([]);
    const results = await Promise.all([upload(file), upload(file)]);
    expect(results.map(({ created }) => created).toSorted()).toEqual([0, 4]);
    expect(await balance()).toBe('42.00');
  });

  it('leaves to staff what may be recorded already, or names nothing', async () => {
    const { owner, invoice, upload, balance } = await createCreditor(desk);
    const [first, second] = [await invoice(), await invoice([{ unitPrice: '50' }])];
    const payment = await owner.create('Payment', {
      invoiceId: first.id,
      amount: '20',
      receivedOn: '2026-01-06',
    });
    await upload(
      camt([
        { amount: '20.00', text: first.number },
        { amount: '60.50', name: 'CELIK', text: 'Thanks' },
      ]),
    );
    const [twin, nameless] = await transactionsOf(owner);
    expect(nameless).toMatchObject({
      status: 'UNMATCHED',
      suggestions: [{ number: second.number }, { number: first.number }],
    });

    const MATCH =
      'mutation ($id: ID!, $input: MatchBankTransactionInput!) { matchBankTransaction(id: $id, input: $input) { status } }';
    await owner.run(MATCH, { id: twin.id, input: { paymentId: payment.id } });
    await owner.run(MATCH, { id: nameless.id, input: { invoiceId: second.id } });
    expect((await owner.fail(MATCH, { id: nameless.id, input: { invoiceId: first.id } })).code).toBe(
      'CONFLICT',
    );
    expect(await balance()).toBe('101.00');
    for (const { id } of [twin, nameless])
      await owner.run(`mutation { reopenBankTransaction(id: "${id}") { id } }`);
    expect(await balance()).toBe('161.50');
  });

  it('takes the details of a batch from a later file, without booking the entry again', async () => {
    const { invoice, upload, balance } = await createCreditor(desk);
    const parts = [await invoice(), await invoice()].map(({ number }) => ({
      amount: '121.00',
      text: number,
    }));
    await upload(camt([{ amount: '242.00', reference: 'B7' }]));
    expect(await upload(camt([{ amount: '242.00', reference: 'B7', parts }], { id: 'N1' }))).toMatchObject({
      created: 0,
      updated: 1,
    });
    expect(await balance()).toBe('0.00');
  });

  it('is the same however it is saved, and is refused whole when it is damaged', async () => {
    const { owner, upload } = await createCreditor(desk);
    const file = camt([{ amount: '1.50', name: 'Müller' }, { amount: '2.00' }]);
    for (const [body, cause] of [
      [file.slice(0, -60), 'cut short at line'],
      [file.replace('>2.00<', '>2,00<'), 'Entry 2 of statement S1 has no amount like 12.50, but "2,00"'],
      [file.replace('?>', '?><!DOCTYPE a [<!ENTITY b "c">]>'), 'DOCTYPE'],
      ['date;amount', 'not an XML file'],
      ['<Document><Other/></Document>', 'no camt.053'],
    ]) {
      expect(await errorOf(await postBankFile(owner, body))).toMatchObject({
        status: 400,
        message: expect.stringContaining(cause),
      });
    }
    expect(await upload(Buffer.from(file, 'latin1'))).toMatchObject({ created: 2 });
    const prefixed = file.replace(/<(\/?)(?=\w)/g, '<$1c:').replace('xmlns=', 'xmlns:c=');
    for (const body of [
      file,
      `\ufeff\r\n${file.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${file}`, 'utf16le'),
      prefixed,
    ])
      expect(await upload(body)).toMatchObject({ created: 0, skipped: 2 });
    expect((await transactionsOf(owner))[0]).toMatchObject({ counterpartyName: 'Müller', amount: '1.50' });
  });
});

it('leaves a disputed invoice out of a run until its dunning is resumed', async () => {
  const { owner, invoice, collect } = await createCreditor(desk);
  const { id } = await invoice();
  await owner.run(`mutation { pauseDunning(invoiceId: "${id}") { id } }`);
  expect((await collect()).debitCount).toBe(0);
  await owner.run(`mutation { resumeDunning(invoiceId: "${id}") { id } }`);
  expect((await collect()).debitCount).toBe(1);
});
