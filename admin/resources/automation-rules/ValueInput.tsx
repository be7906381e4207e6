import { NumberInput, required, SelectInput, TextInput, type SelectInputProps } from 'react-admin';
import { inputs } from 'virtual:api-shapes';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { isCommand } from './kinds.ts';

interface Props {
  /** The row's: `actions.0`. */
  path: string;
  kind: string;
}

const REFERENCES: Record<string, string> = {
  customerId: 'customers',
  teamId: 'teams',
  notifyTeamId: 'teams',
  assigneeId: 'users',
  notifyUserId: 'users',
  statusId: 'ticketStatuses',
  priorityId: 'ticketPriorities',
  categoryId: 'ticketCategories',
  subCategoryId: 'ticketSubCategories',
  replyTemplateId: 'replyTemplates',
  noteTemplateId: 'replyTemplates',
};

function BooleanSelect({ yes, no, ...props }: SelectInputProps & { yes: string; no: string }) {
  const choices = [
    { id: 'false', name: no },
    { id: 'true', name: yes },
  ];
  return <SelectInput choices={choices} parse={(id: string) => id === 'true'} isRequired {...props} />;
}

export function ComparisonInput({ path, kind }: Props) {
  const operator = `automation.operators.${/Contains$|^hasTag$/.test(kind) ? 'contains' : 'is'}`;
  return (
    <BooleanSelect
      source={`${path}.isNegated`}
      label="automation.comparison"
      helperText={false}
      format={(value?: boolean) => String(value ?? false)}
      no={operator}
      yes={`${operator}Not`}
    />
  );
}

export function ValueInput({ path, kind }: Props) {
  const props = {
    source: `${path}.${kind}`,
    label: 'automation.value',
    helperText: false,
    validate: required(),
  } as const;
  const type = inputs.AutomationConditionInput?.[kind] ?? inputs.AutomationActionInput?.[kind] ?? '';
  const reference = REFERENCES[kind];

  if (isCommand(kind)) return <span />;
  if (reference) {
    return (
      <PickInput
        {...props}
        reference={reference}
        filter={reference === 'users' ? { isActive: true } : undefined}
      />
    );
  }
  if (type === 'Boolean') {
    return (
      <BooleanSelect
        {...props}
        format={(value?: boolean | null) => String(value ?? '')}
        yes="common.yes"
        no="common.no"
      />
    );
  }
  if (type === 'Int') return <NumberInput {...props} min={1} />;
  return type === 'String' ? <TextInput {...props} /> : <EnumInput {...props} type={type} />;
}
