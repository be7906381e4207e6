import type { Route } from '../../../platform/subgraph.ts';

export const payPageRoutes: Route[] = [];
