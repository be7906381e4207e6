import type { RichNode } from '../../../platform/rich-text/schema.ts';

export const blobPath = (id: string): string => `/api/kb/blobs/${id}`;

const BLOB_ADDRESS =
  /^(?:https?:\/\/[^/]+)?\/api\/kb\/blobs\/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:[?#]|$)/;

function addressesIn({ attrs, marks = [], content = [] }: RichNode): unknown[] {
  return [attrs?.src, ...marks.map((mark) => mark.attrs?.href), ...content.flatMap(addressesIn)];
}

/** The uploads that a document shows or links to. */
export function fileIdsIn(document: RichNode): string[] {
  const ids = addressesIn(document).flatMap((address) =>
    typeof address === 'string' ? (BLOB_ADDRESS.exec(address)?.[1] ?? []) : [],
  );
  return [...new Set(ids)];
}
