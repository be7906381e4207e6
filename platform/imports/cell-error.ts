export type Question = 'decimalMark' | 'dateOrder';

/** A cell that cannot be read. With a `question`, it can be read in two ways, and that option chooses. */
export class CellError extends Error {
  constructor(
    message: string,
    readonly question?: Question,
  ) {
    super(message);
  }
}
