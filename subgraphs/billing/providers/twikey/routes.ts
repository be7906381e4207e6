import type { Route } from '../../../../platform/subgraph.ts';

export const twikeyRoutes: Route[] = [];
