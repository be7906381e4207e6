import { z } from 'zod';
import type { Route } from '../../../platform/subgraph.ts';
import { recordEvent } from '../analytics/record-event.ts';
import { feedbackFields, submitFeedback } from '../feedback/submit-feedback.ts';
import { assetRoutes } from './assets.ts';
import { openRoute } from './open-route.ts';
import { readRoutes } from './reads.ts';
import { visitorInput, visitorOf } from './visitor.ts';

const feedbackRoute = openRoute(
  'POST',
  'feedback',
  z.object({ ...feedbackFields, visitor: visitorInput }),
  async (context, { visitor: given, ...vote }, reply) => {
    const visitor = await visitorOf(context, given);
    const { articleId, isHelpful } = await submitFeedback(context, vote);
    await recordEvent(context, visitor, { kind: 'HELPFUL_RATED', articleId, isHelpful });
    return reply.code(204).send();
  },
);

export const widgetRoutes: Route[] = [...assetRoutes, ...readRoutes, feedbackRoute];
