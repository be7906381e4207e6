import type { ProformaLine } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';

export const proformaLines = new Entity({
  model: 'ProformaLine',
  table: 'billing.proforma_lines',
  permission: 'billing:read',
  label: (line) => line.description,
  search: ['description'],
});

export const linesOfProforma = loadMany<ProformaLine>(
  (context, ids) =>
    context.db.proformaLine.findMany({ where: { proformaId: { in: ids } }, orderBy: { position: 'asc' } }),
  (line) => line.proformaId,
);
