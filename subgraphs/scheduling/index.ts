import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import './availability/schema.ts';
import { builder } from './builder.ts';
import './presence/schema.ts';
import { setDeactivatedUserOffline, setSilentUserOffline } from './presence/set-presence.ts';
import { addSampleData } from './sample-data.ts';
import './shifts/schema.ts';

export const scheduling: Subgraph = {
  name: 'scheduling',
  schema: buildSubgraphSchema(builder),
  jobs: [setSilentUserOffline],
  listeners: [setDeactivatedUserOffline],
  addSampleData,
};
