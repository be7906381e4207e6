import { getNamedType } from 'graphql';
import { expect, test } from 'vitest';
import { resources, sources } from '../harness/back-office.ts';
import { rootFields } from '../harness/public-schema.ts';

/** Listed types that are no resource: why not, and the file of the screen that shows them. */
const SHOWN_ELSEWHERE = {
  ArticleVersion: ['is a past state of its article', 'articles/history/History.tsx'],
  AttentionItem: ['is computed from other records', 'collections-dashboard/AttentionQueue.tsx'],
  BillingPreviewAccount: ['is what a run would bill', 'billing-runs/Preview.tsx'],
  CustomerDebt: ['is a row of a report', 'billing-dashboard/AgedDebtTable.tsx'],
  DunningEvent: ['is a line in the history of its invoice', 'dunning-steps/DunningHistory.tsx'],
  Message: ['is read in the thread of its ticket', 'tickets/timeline/Timeline.tsx'],
  PaymentPlan: ['is how its account pays', 'billing-accounts/payment-plan/PlanPanel.tsx'],
  ProformaLine: ['is a line of its draft', 'proformas/ProformaShow.tsx'],
  Schedule: ['is a row of the rota', 'shifts/WeekDialog.tsx'],
  ScheduleOverride: ['is a day of the rota', 'shifts/DayDialog.tsx'],
  SupportContractShare: ['is a term of its contract', 'support-contracts/ContractShares.tsx'],
};

/** Listed types that no screen shows, and why. */
const NOT_SHOWN = { TwikeyStatementLine: "It is Twikey's own record, which its dashboard shows." };

/** Mutations with no form or button, and why. */
const API_ONLY = {
  createArticleFeedback: 'Readers give it, in the help centre and the widget.',
  createPaymentLink:
    "Staff hand out the invoice's payment page, which asks for the link when the customer pays.",
  createTwikeyReservation: 'It is for a program that must hold an amount before it delivers.',
  updateTwikeySubscription: 'Staff cancel the subscription and start another.',
};

const listedTypes = new Set(
  rootFields('query')
    .map(({ type }) => getNamedType(type).getFields?.().nodes?.type)
    .filter(Boolean)
    .map((type) => getNamedType(type).name),
);
const resourceOf = (type) => resources.find((resource) => resource.type === type);

test('every type that the API lists is a resource, or is shown on a named screen', () => {
  const withoutResource = [...listedTypes].filter((type) => !resourceOf(type));
  expect(withoutResource.sort()).toEqual(Object.keys({ ...SHOWN_ELSEWHERE, ...NOT_SHOWN }).sort());
  for (const [type, [, screen]] of Object.entries(SHOWN_ELSEWHERE))
    expect(Object.keys(sources), type).toContain(screen);
});

test('every create, update and delete has a form or a button', () => {
  const code = Object.values(sources).join('\n');
  const withoutWayIn = rootFields('mutation').filter(({ name }) => {
    const [, verb, type] = /^(create|update|delete)(\w+)$/.exec(name) ?? [];
    const resource = resourceOf(type);
    const hasButton = verb === 'delete' && resource?.code.includes('<DeleteButton');
    return verb && !resource?.[verb] && !hasButton && !new RegExp(`\\b${name}\\(`).test(code);
  });
  expect(withoutWayIn.map(({ name }) => name)).toEqual(Object.keys(API_ONLY));
});
