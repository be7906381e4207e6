import type { Context } from '../../../platform/context.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { markFailed } from '../collections/outcomes.ts';
import type { ImportResult } from './entities.ts';
import { all, textAt, type Element } from './read-xml.ts';

/** A refusal of one debit, one batch or the whole file. */
export interface Rejection {
  of: 'endToEndId' | 'batchId' | 'messageId';
  id: string;
  reasonCode: string | null;
}

const reasonIn = (element: Element) => textAt(element, 'StsRsnInf/Rsn/Cd', 'StsRsnInf/Rsn/Prtry');

/** The refusals in a pain.002. A level with no status of its own has that of the level above. */
export function readRejections(report: Element): Rejection[] {
  const [message = report] = all(report, 'OrgnlGrpInfAndSts');
  const messageStatus = textAt(message, 'GrpSts');
  const rejected = (
    status: string | null,
    of: Rejection['of'],
    id: string | null,
    reasonCode: string | null,
  ): Rejection[] => (status === 'RJCT' && id ? [{ of, id: id.toUpperCase(), reasonCode }] : []);

  const details = all(report, 'OrgnlPmtInfAndSts').flatMap((batch) => {
    const status = textAt(batch, 'PmtInfSts') ?? messageStatus;
    const reason = reasonIn(batch) ?? reasonIn(message);
    const debits = all(batch, 'TxInfAndSts').flatMap((each) =>
      rejected(
        textAt(each, 'TxSts') ?? status,
        'endToEndId',
        textAt(each, 'OrgnlEndToEndId'),
        reasonIn(each) ?? reason,
      ),
    );
    return [
      ...debits,
      ...rejected(status, 'batchId', textAt(batch, 'OrgnlPmtInfId'), reason ?? debits[0]?.reasonCode ?? null),
    ];
  });
  return [
    ...details,
    ...rejected(
      messageStatus,
      'messageId',
      textAt(message, 'OrgnlMsgId'),
      reasonIn(message) ?? details[0]?.reasonCode ?? null,
    ),
  ];
}

/** A file that is uploaded twice is refused the second time, while the first goes on to be collected. */
const DUPLICATE = /^(AM05|DU0\d)$/;

function conditionOf({ of, id }: Rejection): Where<'PaymentAttempt'> {
  if (of !== 'messageId') return { [of]: id };
  const parts = /^([\dA-F]{8})([\dA-F]{4})([\dA-F]{4})([\dA-F]{4})([\dA-F]{12})$/.exec(id);
  return parts ? { collectionRunId: parts.slice(1).join('-') } : { id: { in: [] } };
}

/** Fails the pending debits that the bank refused. An acceptance changes nothing: it is not money yet. */
export async function applyRejections(
  context: Context,
  rejections: Rejection[],
  isDryRun: boolean,
): Promise<ImportResult> {
  const result: ImportResult = { created: 0, updated: 0, skipped: 0, errors: [], warnings: [] };
  const failed = new Set<string>();

  for (const rejection of rejections) {
    const attempts = await context.db.paymentAttempt.findMany({
      where: { ...conditionOf(rejection), provider: 'BANK' },
      select: { id: true, status: true },
    });
    const isDuplicate = DUPLICATE.test(rejection.reasonCode ?? '');
    if (attempts.length === 0)
      result.warnings.push(`The bank refused ${rejection.id}, which is not from a collection run here.`);
    else if (isDuplicate)
      result.warnings.push(
        `The bank refused ${rejection.id} as a duplicate. It stays pending, since the first copy may be collected.`,
      );
    const pending = attempts.filter(
      ({ id, status }) => status === 'PENDING' && !isDuplicate && !failed.has(id),
    );
    if (pending.length === 0) result.skipped += 1;

    for (const { id } of pending) {
      failed.add(id);
      if (!isDryRun)
        await context.transaction((tx) => markFailed(tx, id, rejection.reasonCode, { from: ['PENDING'] }));
    }
  }
  return { ...result, updated: failed.size };
}
