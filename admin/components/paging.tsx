import { Pagination, type SxProps } from '@mui/material';
import { useEffect, useState } from 'react';

export interface Paging {
  page: number;
  setPage: (page: number) => void;
  /** The arguments of a list field. */
  slice: { first: number; offset: number };
}

/** For a list that is no resource, and so has none of react-admin's paging. */
export function usePaging(perPage: number): Paging {
  const [page, setPage] = useState(1);
  return { page, setPage, slice: { first: perPage, offset: (page - 1) * perPage } };
}

/** Shows nothing for a single page. When the last row of the last page goes, it steps back. */
export function Pager({ paging, totalCount, sx }: { paging: Paging; totalCount: number; sx?: SxProps }) {
  const { page, setPage, slice } = paging;
  const pages = Math.max(1, Math.ceil(totalCount / slice.first));
  useEffect(() => {
    if (page > pages) setPage(pages);
  }, [page, pages, setPage]);

  if (pages === 1) return null;
  return <Pagination size="small" count={pages} page={page} onChange={(_, next) => setPage(next)} sx={sx} />;
}
