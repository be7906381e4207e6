import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import './articles/schema.ts';
import { builder } from './builder.ts';
import { addSampleData } from './sample-data.ts';
import './search/schema.ts';

export const knowledge: Subgraph = {
  name: 'knowledge',
  schema: buildSubgraphSchema(builder),
  addSampleData,
};
