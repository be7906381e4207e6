import type { ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Logger } from '../platform/log.ts';
import type { Call } from './callers.ts';

/** What every Apollo Server here is given, so that none reports home, shows a stack or takes over signals. */
export function apolloOptions(log: Logger, ...plugins: ApolloServerPlugin<Call>[]) {
  return {
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false as const,
    stopOnTerminationSignals: false,
    plugins: [
      ...plugins,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  };
}
