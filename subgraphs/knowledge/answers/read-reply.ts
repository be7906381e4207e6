import { NO_ANSWER } from './prompt.ts';

/** `[1]`, and the forms that models drift into: `[1, 2]`, `[^1]`, `【1】`. */
const MARK = /[[【]\^?(\d+(?:\s*[,;]\s*\d+)*)[\]】]/g;
/** What may yet become a mark, or the other half of a character. */
const OPEN_END = /(?:[[【]\^?[\d\s,;]*|[\ud800-\udbff])$/;

export interface Reply {
  /** With each citation as `[n]`. While the reply grows, so does this, and only at its end. */
  text: string;
  cited: Set<number>;
  isDeclined: boolean;
}

/** Reads what the model has written so far. An unfinished mark is held back, so that none is shown unchecked. */
export function readReply(written: string, isComplete: boolean): Reply {
  const cited = new Set<number>();
  const mayDecline = !isComplete && NO_ANSWER.startsWith(written);
  const settled = isComplete ? written.trimEnd() : written.replace(OPEN_END, '');
  const text = settled.replace(/[\0\p{Surrogate}]/gu, '').replace(MARK, (_, list: string) => {
    const numbers = list.split(/[,;]/).map(Number);
    for (const number of numbers) cited.add(number);
    return numbers.map((number) => `[${number}]`).join('');
  });
  const isDeclined = text.includes(NO_ANSWER);
  return { text: mayDecline || isDeclined ? '' : text, cited, isDeclined };
}
