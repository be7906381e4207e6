import type { Transaction } from '../../../platform/context.ts';
import { categories, priorities, statuses, subCategories } from './entities.ts';

export async function addDefaultClassification(tx: Transaction): Promise<void> {
  await statuses.create(tx, { name: 'New', color: '#2563eb', position: 10, trigger: 'TICKET_OPENED' });
  await statuses.create(tx, {
    name: 'In progress',
    color: '#d97706',
    position: 20,
    trigger: 'CUSTOMER_REPLIED',
  });
  await statuses.create(tx, {
    name: 'Waiting for customer',
    color: '#64748b',
    position: 30,
    trigger: 'AGENT_REPLIED',
  });

  await priorities.create(tx, { name: 'Low', color: '#94a3b8', position: 10 });
  await priorities.create(tx, { name: 'Normal', color: '#0d9488', position: 20, isDefault: true });
  await priorities.create(tx, { name: 'High', color: '#ea580c', position: 30 });
  await priorities.create(tx, { name: 'Urgent', color: '#dc2626', position: 40 });

  const general = await categories.create(tx, { name: 'General', position: 10, isDefault: true });
  await subCategories.create(tx, { name: 'Question', position: 10, isDefault: true, categoryId: general.id });
}
