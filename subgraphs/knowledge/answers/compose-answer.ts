import { Decimal } from 'decimal.js';
import type { Context } from '../../../platform/context.ts';
import type { HelpAnswer, WidgetSettings } from '../../../platform/database/generated/client.ts';
import type { Usage } from '../../../platform/language-model/stream.ts';
import { citationsOf, type Citation } from './answer.ts';
import { digestOf } from './prompt.ts';
import { retrieve, type Source } from './retrieve.ts';
import { writeAnswer, type Listening } from './write-answer.ts';

/** An article is quoted after the first only if it scores at least this share of it. */
const MIN_QUOTED_SHARE = 0.6;
const TOKENS_PER_PRICE = 1_000_000;

type Substance = Pick<HelpAnswer, 'kind' | 'text'> & { citations: Citation[] };

export type Composed = Substance &
  Pick<HelpAnswer, 'confidence'> &
  Partial<Pick<HelpAnswer, 'fallback' | 'model' | 'promptDigest' | 'isCached'> & Usage & { cost: string }>;

const UNSURE: Substance = { kind: 'UNSURE', text: '', citations: [] };

function quote(sources: Source[]): Substance {
  const least = (sources[0]?.score ?? 0) * MIN_QUOTED_SHARE;
  const citations = sources.filter(({ score }) => score >= least).map(({ citation }) => citation);
  const text = citations.map(({ passage, number }) => `“${passage}” [${number}]`).join('\n\n');
  return { kind: 'QUOTED', text, citations };
}

function costOf(settings: WidgetSettings, { inputTokens, outputTokens }: Usage): string {
  return Decimal.mul(settings.inputTokenPrice.toFixed(), inputTokens)
    .plus(Decimal.mul(settings.outputTokenPrice.toFixed(), outputTokens))
    .dividedBy(TOKENS_PER_PRICE)
    .toFixed(8);
}

/** The log is the cache. Only sound replies of the model have a digest there. */
async function recall({ db }: Context, promptDigest: string): Promise<HelpAnswer | null> {
  return db.helpAnswer.findFirst({ where: { promptDigest }, orderBy: { id: 'desc' } });
}

interface Asking extends Listening {
  question: string;
  locale: string | null;
  mayUseCache: boolean;
}

/** The best answer that the public articles allow: written, else quoted, else none. It logs nothing. */
export async function composeAnswer(
  context: Context,
  settings: WidgetSettings,
  asking: Asking,
): Promise<Composed> {
  const { question, locale, mayUseCache } = asking;
  const { sources, confidence } = await retrieve(context, question, locale, settings.minConfidence);
  if (sources.length === 0 || confidence < settings.minConfidence) return { ...UNSURE, confidence };

  const model = context.services.settings.languageModel?.model;
  if (!model) return { ...quote(sources), confidence };

  const promptDigest = digestOf(model, question, sources);
  const citing = (isCited: (number: number) => boolean) =>
    sources.map(({ citation }) => citation).filter(({ number }) => isCited(number));
  const known = mayUseCache && (await recall(context, promptDigest));
  if (known) {
    const citations = citing((cited) => citationsOf(known).some(({ number }) => number === cited));
    return { kind: known.kind, text: known.text, citations, confidence, model, promptDigest, isCached: true };
  }

  const { usage, ...outcome } = await writeAnswer(context, settings, question, sources, asking);
  const spent = { confidence, model, ...usage, cost: costOf(settings, usage) };
  if ('fallback' in outcome) return { ...quote(sources), ...spent, ...outcome };

  const { text, cited, isDeclined } = outcome.reply;
  const written: Substance = { kind: 'WRITTEN', text, citations: citing((number) => cited.has(number)) };
  return { ...(isDeclined ? UNSURE : written), ...spent, promptDigest };
}
