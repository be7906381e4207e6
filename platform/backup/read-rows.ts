import type pg from 'pg';

const BATCH_BYTES = 4 * 1024 ** 2;
const MAX_BATCH_ROWS = 5000;

/** The rows of a query, each as a JSON array of its values in PostgreSQL's own text, which loses nothing. */
export interface RowSource {
  count: number;
  /** A few megabytes of lines at a time. */
  batches(): AsyncGenerator<string[]>;
}

/** `from` is the rest of the query. The client must be in a transaction with one snapshot. */
export async function openRows(client: pg.Client, columns: string[], from: string): Promise<RowSource> {
  const values = columns.map((column) => `(${column})::text`).join(', ');
  const query = `select to_json(array[${values}])::text as line from ${from}`;

  const { rows } = await client.query<{ count: string; widest: number | null }>(
    `select count(*), max(octet_length(line)) as widest from (${query}) lines`,
  );
  const count = Number(rows[0]?.count);
  // A cursor fetches by rows, so the widest row decides how many are safe.
  const step = Math.min(MAX_BATCH_ROWS, Math.ceil((4 * BATCH_BYTES) / (rows[0]?.widest ?? 1)));

  async function* batches(): AsyncGenerator<string[]> {
    if (count === 0) return;
    await client.query(`declare lines no scroll cursor for ${query}`);
    let batch: string[] = [];
    let size = 0;
    for (let fetched = 0; fetched < count; fetched += step) {
      for (const { line } of (await client.query<{ line: string }>(`fetch ${step} from lines`)).rows) {
        batch.push(line);
        size += line.length;
        if (size < BATCH_BYTES) continue;
        yield batch;
        [batch, size] = [[], 0];
      }
    }
    if (batch.length > 0) yield batch;
    await client.query('close lines');
  }
  return { count, batches };
}
