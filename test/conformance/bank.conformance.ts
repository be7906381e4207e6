import { expect, it } from 'vitest';
import { all, readXml } from '../../subgraphs/billing/bank/read-xml.ts';
import { readRejections } from '../../subgraphs/billing/bank/status-report.ts';
import { createCreditor, postBankFile } from '../harness/bank.ts';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines, readPublicFile } from './files.ts';
import { validatorOf } from './schemas.ts';

const desk = useDesk();
const files = readJsonLines('bank/expected.jsonl');
const ENTRIES =
  '{ bankEntries(first: 100, sort: { field: CREATED_AT }) { nodes { amount transactions { nodes { amount reasonCode } } } } }';

it.each(files.filter(({ message }) => message.startsWith('camt')))(
  'reads $file, and only once',
  async ({ file, entryAmounts, returnReasons, balancesReconcile }) => {
    const { owner } = await desk.createOrganization();
    const upload = async () => (await postBankFile(owner, readPublicFile(`bank/${file}`))).json();
    const { created, warnings } = await upload();
    expect(created).toBe(entryAmounts.length);
    // A file with no balances has no such field.
    expect(warnings.length > 0).toBe(balancesReconcile === false);
    expect(await upload()).toMatchObject({ created: 0, updated: 0, skipped: created });

    const { nodes } = (await owner.run(ENTRIES)).bankEntries;
    expect(nodes.map(({ amount }) => Number(amount))).toEqual(entryAmounts.map(Number));
    expect(
      nodes.flatMap(({ transactions }) => transactions.nodes.flatMap(({ reasonCode }) => reasonCode ?? [])),
    ).toEqual(returnReasons);
  },
);

it.each(files.filter(({ message }) => message.startsWith('pain')))(
  'reads $file',
  async ({ file, groupStatus, originalMessageId, transactions }) => {
    const bytes = readPublicFile(`bank/${file}`);
    const { owner } = await desk.createOrganization();
    expect(await (await postBankFile(owner, bytes)).json()).toMatchObject({ updated: 0, errors: [] });

    const rejections = readRejections(all(await readXml(bytes), 'CstmrPmtStsRpt')[0]);
    const refused = transactions.filter(({ status }) => status === 'RJCT');
    expect(rejections.filter(({ of }) => of === 'endToEndId')).toEqual(
      refused.map(({ endToEndId, reason }) => ({
        of: 'endToEndId',
        id: endToEndId.toUpperCase(),
        reasonCode: reason,
      })),
    );
    expect(rejections.some(({ of }) => of === 'messageId')).toBe(
      groupStatus === 'RJCT' && Boolean(originalMessageId),
    );
  },
);

it.each(['08', '02'])(
  'writes a valid pain.008.001.%s, with and without BICs and amendments',
  async (version) => {
    const validate = validatorOf(`bank/xsd/pain.008.001.${version}.xsd`);
    const { owner, invoice, collect, savePlan } = await createCreditor(desk);
    for (const changes of [
      {},
      { iban: 'DE89370400440532013000', bic: 'COBADEFF', mandateReference: 'OLD-0042' },
    ]) {
      await savePlan({ ...changes, delayInDays: 0 });
      await invoice();
      await savePlan({ delayInDays: 60 });
      await invoice();
      const { fileUrl, debits } = await collect();
      const bytes = Buffer.from(await (await owner.fetch(`${fileUrl}?version=${version}`)).arrayBuffer());
      expect(() => validate(bytes)).not.toThrow();
      expect(bytes.toString().match(/<PmtInf>/g)).toHaveLength(2);
      for (const { id } of debits) await owner.run(`mutation { confirmPaymentAttempt(id: "${id}") { id } }`);
    }
  },
);
