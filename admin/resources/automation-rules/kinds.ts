import { enums } from 'virtual:api-shapes';
import en from './en.ts';

export type RowList = 'conditions' | 'actions';

/** A condition or an action as the API has it. `kind` is the form's own, and holds the choice until it has a value. */
export type RuleRow = Record<string, unknown> & {
  kind?: string;
  command?: string | null;
  isNegated?: boolean;
};

/** Each is a field of the row, or a value of its `command`. */
export const kindsOf = (list: RowList): string[] => Object.keys(en.automation[list].kinds);

export const isCommand = (kind: string): boolean => enums.AutomationCommand?.includes(kind) ?? false;

export function kindOf(list: RowList, row: RuleRow): string {
  return row.kind ?? row.command ?? kindsOf(list).find((kind) => (row[kind] ?? null) !== null) ?? '';
}

export const newRow = (kind: string): RuleRow =>
  isCommand(kind) ? { command: kind } : { kind, [kind]: null };
