import type { Subgraph } from '../platform/subgraph.ts';
import { billing } from '../subgraphs/billing/index.ts';
import { directory } from '../subgraphs/directory/index.ts';
import { knowledge } from '../subgraphs/knowledge/index.ts';
import { scheduling } from '../subgraphs/scheduling/index.ts';
import { support } from '../subgraphs/support/index.ts';

/** In the order in which they add defaults and sample data. */
export const subgraphs: Subgraph[] = [directory, support, scheduling, knowledge, billing];
