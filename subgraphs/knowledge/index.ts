import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import { expireHelpActivity, expireNow, followRetention, planNextExpiry } from './analytics/retention.ts';
import { analyticsRoutes } from './analytics/routes.ts';
import { reportWrongAnswer } from './answers/report-wrong-answer.ts';
import { answerRoutes } from './answers/routes.ts';
import { articleImport } from './articles/import.ts';
import { builder } from './builder.ts';
import { escalationRoutes } from './escalation/routes.ts';
import { continueEvaluation } from './evaluation/run-evaluation.ts';
import { fileRoutes } from './files/routes.ts';
import { helpCentreRoutes } from './help-centre/routes.ts';
import { addSampleData } from './sample-data.ts';
import { embedArticles, embedChangedArticle, embedWhatIsPending } from './semantic/embed-articles.ts';
import { addDefaultSettings } from './settings/settings.ts';
import { widgetRoutes } from './widget/routes.ts';
import { addDefaultWidgetSettings } from './widget/settings.ts';
import './analytics/events-schema.ts';
import './analytics/schema.ts';
import './answers/log-schema.ts';
import './answers/schema.ts';
import './articles/bin-schema.ts';
import './articles/schema.ts';
import './collections/schema.ts';
import './drafts/schema.ts';
import './evaluation/schema.ts';
import './escalation/schema.ts';
import './feedback/schema.ts';
import './freshness/schema.ts';
import './help-centre/schema.ts';
import './search/schema.ts';
import './semantic/schema.ts';
import './settings/schema.ts';
import './suggestions/schema.ts';
import './synonyms/schema.ts';
import './versions/schema.ts';
import './widget/settings-schema.ts';
import { webhookEvents } from './webhook-events.ts';
import { personalData } from './personal-data.ts';

export { citationsOf } from './answers/answer.ts';
export { runEvaluation } from './evaluation/run-evaluation.ts';

export const knowledge: Subgraph = {
  name: 'knowledge',
  schema: buildSubgraphSchema(builder),
  routes: [
    articleImport,
    ...analyticsRoutes,
    ...escalationRoutes,
    ...fileRoutes,
    ...helpCentreRoutes,
    ...widgetRoutes,
    ...answerRoutes,
  ],
  jobs: [expireHelpActivity, embedArticles, reportWrongAnswer, continueEvaluation],
  listeners: [followRetention, embedChangedArticle],
  async onStart(context) {
    await embedWhatIsPending(context);
    await expireNow(context);
  },
  async addDefaults(tx) {
    await addDefaultSettings(tx);
    await addDefaultWidgetSettings(tx);
    await planNextExpiry(tx);
  },
  webhookEvents,
  personalData,
  addSampleData,
};
