import type { ObjectRef } from '@pothos/core';
import { z } from 'zod';
import type { Page } from '../../../platform/entities/page.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareOnce, type Types } from '../../../platform/graphql/builder.ts';
import { pagingArguments } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { id, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import {
  findFailedJob,
  listFailedJobs,
  type FailedJob,
  type FailedJobSortField,
  type FailedJobStatus,
  type FailureCause,
} from './failed-jobs.ts';
import { discardFailedJob, PERMISSION as permission, retryFailedJob } from './resolve-job.ts';

const status = enumeration<FailedJobStatus>('FailedJobStatus', 'What becomes of a job that failed.', {
  WAITING: 'It will be tried again by itself.',
  RUNNING: 'It is being tried again now.',
  GIVEN_UP: 'It runs again only if it is retried.',
});

const cause = enumeration<FailureCause>('FailedJobCause', 'The kind of error that ended an attempt.', {
  CONNECTION: 'A server could not be reached, or broke the connection off.',
  TIMEOUT: 'Something did not answer in time.',
  UNEXPECTED: 'Anything else.',
});

const FailedJobType = builder.objectRef<FailedJob>('FailedJob').implement({
  description: 'Background work whose last attempt failed.',
  permission,
  fields: (t) => ({
    id: t.exposeID('id'),
    task: t.exposeString('task', { description: 'The kind of work, like `support.pollMailbox`.' }),
    status: t.expose('status', { type: enumType(builder, status) }),
    attempts: t.exposeInt('attempts', { description: 'How many were started.' }),
    maxAttempts: t.exposeInt('maxAttempts'),
    cause: t.expose('cause', { type: enumType(builder, cause) }),
    logReference: t.string({
      description: "What to look for in the server's log, which alone has the error's text.",
      resolve: ({ number }) => `Failed task ${number}`,
    }),
    failedAt: t.expose('failedAt', { type: 'DateTime', description: 'When it last failed.' }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Set while it waits.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
});

function pageInfoType() {
  return declareOnce<ObjectRef<Types, unknown>>(builder, 'PageInfo', () => {
    throw new Error('PageInfo comes with the first list of a table, and none is declared.');
  });
}

query(builder, 'failedJob', {
  description: 'One failed job, or null if there is none with this id.',
  permission,
  type: FailedJobType,
  args: { id },
  resolve: (context, args) => findFailedJob(context, args.id),
});

query(builder, 'failedJobs', {
  description: 'A page of failed jobs, by FAILED_AT DESC unless sorted otherwise.',
  permission,
  type: builder.objectRef<Page<FailedJob>>('FailedJobConnection').implement({
    description: 'A page of failed jobs.',
    permission,
    fields: (t) => ({
      nodes: t.field({ type: [FailedJobType], resolve: async (page) => (await page.slice()).nodes }),
      totalCount: t.int({
        description: 'How many match, on all pages.',
        resolve: (page) => page.totalCount(),
      }),
      pageInfo: t.field({ type: pageInfoType(), resolve: (page) => page.slice() }),
    }),
  }),
  args: {
    filter: input('FailedJobFilter', 'Which failed jobs to list. Every field that is given must match.', {
      ids: z.array(id).max(1000).optional(),
      q: text(200).optional().describe('Words that must all appear in the task. Case does not matter.'),
      task: text(200).optional(),
      status: status.optional(),
    }).optional(),
    sort: input('FailedJobSort', 'An order of failed jobs. Ties are broken by id.', {
      field: enumeration<FailedJobSortField>('FailedJobSortField', 'What failed jobs can be sorted by.', {
        FAILED_AT: undefined,
        CREATED_AT: undefined,
        ATTEMPTS: undefined,
        TASK: undefined,
      }),
      direction: enumeration('SortDirection', 'Which way a list runs.', { ASC: undefined, DESC: undefined })
        .optional()
        .describe('Ascending by default.'),
    }).optional(),
    ...pagingArguments,
  },
  resolve: listFailedJobs,
});

mutation(builder, 'retryFailedJob', {
  description:
    'Queues a failed job to run now, with all its attempts, and returns the id. It is listed again if it fails again.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => retryFailedJob(tx, args.id),
});

mutation(builder, 'discardFailedJob', {
  description: 'Deletes a failed job, whose work is then not done, and returns the id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => discardFailedJob(tx, args.id),
});
