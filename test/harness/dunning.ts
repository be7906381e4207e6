import { isoDate } from '../../platform/dates.ts';

export const SET_PLAN = `mutation ($input: SetInstalmentPlanInput!) {
  invoice: setInstalmentPlan(input: $input) { instalments { dueOn amount } }
}`;

/** Short ways to set up and follow dunning, for an organisation in UTC. */
export function withDunning(desk, organization) {
  const { owner, system } = organization;
  const read = async ({ id }, fields) => (await owner.run(`{ invoice(id: "${id}") { ${fields} } }`)).invoice;

  return {
    ...organization,
    read,
    /** Each is `[daysAfterDue, action, more]`. */
    async addSteps(...steps) {
      const added = [];
      for (const [daysAfterDue, action, more] of steps)
        added.push(await owner.create('DunningStep', { daysAfterDue, action, ...more }));
      return added;
    },
    /** Runs the morning's round on each of these days. */
    async on(...days) {
      for (const day of days) {
        desk.clock.set(`${day}T09:00:00Z`);
        await desk.runJobs();
      }
    },
    history: async ({ id }) =>
      (await system.db.dunningEvent.findMany({ where: { invoiceId: id }, orderBy: { id: 'asc' } })).map(
        ({ takenOn, action, outcome, note }) =>
          `${isoDate(takenOn)} ${action}${outcome === 'SKIPPED' ? `: ${note}` : ''}`,
      ),
    stateOf: async (invoice) => (await read(invoice, 'dunning { state }')).dunning?.state,
    mails: (contains) =>
      system.db.outgoingMail.findMany({ where: { subject: { contains } }, orderBy: { id: 'asc' } }),
    failDebit: ({ id }, code) =>
      owner.run(`mutation { failPaymentAttempt(id: "${id}", reasonCode: "${code}") { id } }`),
    confirmDebit: ({ id }) => owner.run(`mutation { confirmPaymentAttempt(id: "${id}") { id } }`),
    attention: async () =>
      (await owner.run('{ attentionItems { nodes { kind } } }')).attentionItems.nodes.map(({ kind }) => kind),
  };
}
