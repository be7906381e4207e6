import { page } from '../../../platform/customer-page.ts';
import type { Instalment } from '../../../platform/database/generated/client.ts';
import { Exact, exact, type Figure } from '../../../platform/decimal.ts';
import type { ApiError } from '../../../platform/errors.ts';
import { markup, type Content } from '../../../platform/html.ts';
import { today } from '../../../platform/today.ts';
import { amountToAsk } from '../collections/open-attempt.ts';
import { documentOfInvoice, type IssuedDocument } from '../documents/document.ts';
import { voiceOf, type Voice } from '../documents/wording/voice.ts';
import { storedParty } from '../invoices/parties.ts';
import { sum } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import { adapterOf } from '../providers/adapters.ts';
import type { Choice } from './choices.ts';
import { PAY_PATH, PDF_PATH } from './link.ts';
import type { Standing } from './standing.ts';
import { definitionList, transferSection } from './transfer.ts';
import type { Visit } from './visit.ts';
import type { PageWords } from './wording/en.ts';
import { pageWordsOf } from './wording/page-words.ts';

interface Sheet {
  visit: Visit;
  document: IssuedDocument;
  voice: Voice;
  words: PageWords;
  open: Figure;
  /** What is open, less the instalments that are not due. */
  asked: string;
}

function summary({ visit, document, voice, words, open }: Sheet): Content {
  const { date, dueDate, gross } = voice.words;
  return definitionList([
    [date, voice.date(document.issuedOn)],
    [dueDate, voice.date(visit.invoice.dueOn)],
    [gross, voice.money(document.totals.gross)],
    [words.open, markup`<strong>${voice.money(Exact.max(exact(open), 0))}</strong>`],
  ]);
}

/** Money pays the earliest instalment first. */
function instalmentSection({ voice, words, open }: Sheet, parts: Instalment[]): Content {
  const rows = parts.map(({ dueOn, amount }, index): [string, string] => {
    const left = exact(open).minus(sum(parts.slice(index + 1).map((later) => later.amount)));
    const note = left.lte(0) ? words.instalmentSettled : words.instalmentLeft(voice.money(left));
    return [
      voice.date(dueOn),
      left.gte(exact(amount)) ? voice.money(amount) : `${voice.money(amount)} (${note})`,
    ];
  });
  return rows.length > 0 && markup`<h2>${words.instalments}</h2>${definitionList(rows)}`;
}

function buttons(sheet: Sheet, choices: Choice[], isContinued: boolean): Content {
  const { visit, voice, words, asked } = sheet;
  const button = ({ key, account, offer: { pays, signs } }: Choice) => {
    const label = pays
      ? (isContinued ? words.resume : words.pay)(voice.money(asked))
      : signs && words.sign[signs];
    const hint = [pays && signs && words.alsoSigns[signs], words.through(adapterOf(account).name)];
    return markup`<button name="choice" value="${key}">${label} <small>${hint.filter(Boolean).join(' ')}</small></button>`;
  };
  return (
    choices.length > 0 &&
    markup`<form method="post" action="${PAY_PATH}?${visit.query}">${choices.map(button)}</form>`
  );
}

function standingSection(sheet: Sheet, standing: Standing): Content {
  const { visit, document, voice, words, asked } = sheet;
  const status = (text: string) => markup`<p role="status">${text}</p>`;

  switch (standing.state) {
    case 'queued':
      return status(
        words.queued(voice.money(standing.attempt.amount), voice.date(standing.attempt.collectOn)),
      );
    case 'underWay':
      return status(words.underWay(voice.money(standing.attempt.amount)));
    case 'waiting':
      return markup`${status(words.states.waiting)}<p><a href="${PAY_PATH}?${visit.query}">${words.notFinished}</a></p>`;
    case 'started':
      return [status(words.states.started), buttons(sheet, standing.choices, true)];
    case 'open':
      return [
        standing.remark && status(words.remarks[standing.remark]),
        standing.choices.length > 0 && markup`<h2>${words.online}</h2>`,
        buttons(sheet, standing.choices, false),
        // A transfer would be real money.
        !visit.isTest && transferSection(document, asked, voice, words),
      ];
    default:
      return status(words.states[standing.state]);
  }
}

export async function invoicePage(
  visit: Visit,
  standing: Standing,
  problem?: keyof PageWords['problems'],
): Promise<string> {
  const { context, invoice, isTest, query } = visit;
  const [document, open, asked, instalments] = await Promise.all([
    documentOfInvoice(context, invoice),
    openAmountOf(context, invoice.id),
    amountToAsk(context, invoice, await today(context)),
    context.db.instalment.findMany({ where: { invoiceId: invoice.id }, orderBy: { dueOn: 'asc' } }),
  ]);
  const [voice, words] = [voiceOf(document), pageWordsOf(document.language)];
  const sheet = { visit, document, voice, words, open, asked };

  const body = markup`${isTest && markup`<p role="note">${words.test}</p>`}
    ${summary(sheet)}
    <p><a href="${PDF_PATH}?${query}">${words.download}</a></p>
    ${instalmentSection(sheet, instalments)}
    ${problem && markup`<p role="alert">${words.problems[problem]}</p>`}
    ${standingSection(sheet, standing)}`;
  return page(
    `${voice.words.titles[invoice.kind]} ${invoice.number}`,
    body.text,
    document.seller.name,
    voice.locale,
  );
}

/** Shown while the browser goes on to a provider. */
export function leavingPage({ invoice }: Visit, url: string): string {
  const words = pageWordsOf(invoice.language);
  const body = markup`<p><a href="${url}">${words.goOn}</a></p>`;
  return page(words.leaving, body.text, storedParty(invoice.seller).name, words.language);
}

/** For a request that reached no invoice, so the language is the browser's. */
export function errorPage({ message, extensions: { code, limit } }: ApiError, language?: string): string {
  const { errors, language: spoken } = pageWordsOf(language);
  const isDeadLink = ['UNAUTHENTICATED', 'NOT_FOUND', 'BAD_REQUEST'].includes(code);
  const { title, text } = isDeadLink ? errors.deadLink : errors.later;
  return page(title, markup`<p>${isDeadLink && limit ? message : text}</p>`.text, undefined, spoken);
}
