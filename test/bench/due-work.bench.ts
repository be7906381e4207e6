import { setTimeout as sleep } from 'node:timers/promises';
import { summarize } from './statistics.ts';

export const title = 'milliseconds from the due time to `sentAt`, beside a bare timer; the goal is 1,000';

const COUNT = 100;
/** No divisor of the queue's polling interval, so that due times fall all over it. */
const GAP = 193;
const GOAL = 1000;

const SENT = `{
  reminders(filter: { status: SENT }, first: ${COUNT}) { nodes { dueAt sentAt } }
  scheduledMessages(filter: { status: SENT }, first: ${COUNT}) { nodes { dueAt: sendAt sentAt } }
}`;

export default async function measure({ startServer }) {
  const { run } = await startServer();
  const write = async (verb, type, input, id) => {
    const [variable, argument] = id ? [', $id: ID!', ', id: $id'] : ['', ''];
    const operation = `mutation ($input: ${verb}${type}Input!${variable}) {
      result: ${verb.toLowerCase()}${type}(input: $input${argument}) { id } }`;
    return (await run(operation, { input, id })).result.id;
  };

  // Everything is first planned for tomorrow, which shows how long planning it for real will take.
  const tomorrow = new Date(Date.now() + 86_400_000);
  const contactId = await write('Create', 'Contact', { name: 'Shop', email: 'shop@bakery.example' });
  const began = Date.now();
  const planned = [];
  for (let index = 0; index < COUNT; index++) {
    const ticketId = await write('Create', 'Ticket', {
      subject: 'Printer',
      body: { text: 'Offline.' },
      contactId,
    });
    planned.push([
      await write('Create', 'Reminder', { ticketId, remindAt: tomorrow }),
      await write('Create', 'ScheduledMessage', {
        ticketId,
        content: { text: 'Any news?' },
        sendAt: tomorrow,
      }),
    ]);
  }

  const first = Date.now() + (Date.now() - began) + 2000;
  const timers = [];
  for (const [index, [reminderId, messageId]] of planned.entries()) {
    const due = first + index * GAP;
    await write('Update', 'Reminder', { remindAt: new Date(due) }, reminderId);
    await write('Update', 'ScheduledMessage', { sendAt: new Date(due + GAP / 2) }, messageId);
    timers.push(sleep(due - Date.now()).then(() => Date.now() - due));
  }
  const bare = await Promise.all(timers);

  for (let wait = 0; wait < 60; wait++) {
    await sleep(2000);
    const sent = Object.entries(await run(SENT));
    if (sent.some(([, { nodes }]) => nodes.length < COUNT)) continue;
    const delays = sent.map(([name, { nodes }]) => [
      name,
      nodes.map(({ dueAt, sentAt }) => Date.parse(sentAt) - Date.parse(dueAt)),
    ]);
    return Object.fromEntries(
      [['bare timer', bare], ...delays].map(([name, samples]) => [
        name,
        { ...summarize(samples), 'max ÷ goal': Number((Math.max(...samples) / GOAL).toFixed(2)) },
      ]),
    );
  }
  throw new Error('Some work was still not done two minutes after its time.');
}
