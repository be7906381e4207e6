import type { Subgraph } from '../platform/subgraph.ts';
import { directory } from '../subgraphs/directory/index.ts';

/** In the order in which they add defaults and sample data. */
export const subgraphs: Subgraph[] = [directory];
