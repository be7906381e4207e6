/** How many slips a word of this length can take and still be recognised. */
export const allowedSlips = (length: number): number => (length >= 8 ? 2 : length >= 4 ? 1 : 0);

/** One bit for each kind of letter in a word. A slip changes at most two, which rules most words out at once. */
export function lettersOf(word: string): number {
  let letters = 0;
  for (let index = 0; index < word.length; index++) letters |= 1 << (word.charCodeAt(index) % 31);
  return letters;
}

export function differingLetters(a: number, b: number): number {
  let count = 0;
  for (let bits = a ^ b; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** The fewest letters added, dropped, replaced or swapped that turn one word into the other, up to `max + 1`. */
export function slipsBetween(a: string, b: string, max: number): number {
  if (Math.abs(a.length - b.length) > max) return max + 1;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (max === 0) return 1;

  const after = (skipA: number, skipB: number) =>
    slipsBetween(a.slice(same + skipA), b.slice(same + skipB), max - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : max);
}
