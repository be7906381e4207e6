/** An article's vectors in signed bytes, a quarter of their size as floats. */
export interface Vectors {
  dimensions: number;
  values: Int8Array;
  lengths: number[];
}

const LARGEST_BYTE = 127;

export function packed(embeddings: number[][]): Uint8Array<ArrayBuffer> {
  const scaled = embeddings.flatMap((embedding) => {
    const largest = embedding.reduce((max, value) => Math.max(max, Math.abs(value)), 0) || 1;
    return embedding.map((value) => Math.round((value / largest) * LARGEST_BYTE));
  });
  return new Uint8Array(Int8Array.from(scaled).buffer);
}

function dot(a: Int8Array, fromA: number, b: Int8Array, fromB: number, dimensions: number): number {
  let sum = 0;
  for (let index = 0; index < dimensions; index++)
    sum = (sum + (a[fromA + index] as number) * (b[fromB + index] as number)) | 0;
  return sum;
}

export function unpacked(bytes: Uint8Array, dimensions: number): Vectors {
  const values = new Int8Array(bytes);
  const lengths = Array.from({ length: values.length / dimensions }, (_, place) =>
    Math.sqrt(dot(values, place * dimensions, values, place * dimensions, dimensions)),
  );
  return { dimensions, values, lengths };
}

/** The cosine of the query and the article's nearest section. */
export function similarityOf(query: Vectors, { values, lengths, dimensions }: Vectors): number {
  let best = -1;
  lengths.forEach((length, place) => {
    const product = dot(query.values, 0, values, place * dimensions, dimensions);
    best = Math.max(best, product / (length * (query.lengths[0] ?? 0) || 1));
  });
  return best;
}
