import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import { builder } from './builder.ts';
import './presence/schema.ts';
import { setDeactivatedUserOffline } from './presence/set-presence.ts';
import { addSampleData } from './sample-data.ts';
import './shifts/schema.ts';

export const scheduling: Subgraph = {
  name: 'scheduling',
  schema: buildSubgraphSchema(builder),
  listeners: [setDeactivatedUserOffline],
  addSampleData,
};
