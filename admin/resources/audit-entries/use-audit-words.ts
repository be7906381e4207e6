import { useTranslate } from 'react-admin';
import { enums, inputs } from 'virtual:api-shapes';
import { resources } from '../../shell/features.ts';

function inWords(identifier: string): string {
  const words = identifier
    .replace(/Id$/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The log names types, fields and actions as the API does. Those with no message are spelled out. */
export function useAuditWords() {
  const translate = useTranslate();
  const prefixOf = (type: string) =>
    `resources.${resources.find((resource) => resource.type === type)?.name}`;
  return {
    action: (action: string) => translate(`actions.${action}`, { _: inWords(action) }),
    type: (type: string) => translate(`${prefixOf(type)}.name`, { smart_count: 1, _: inWords(type) }),
    /** An enum's value is worded, and any other text left as it is. */
    value(type: string, field: string, value: string) {
      const declared = inputs[`Create${type}Input`]?.[field] ?? inputs[`${type}Filter`]?.[field];
      const name =
        declared ??
        Object.keys(enums).find(
          (known) => known.toLowerCase().endsWith(field.toLowerCase()) && enums[known]?.includes(value),
        );
      return name && enums[name]?.includes(value)
        ? translate(`enums.${name}.${value}`, { _: inWords(value) })
        : value;
    },
    field: (type: string, field: string) =>
      translate(`${prefixOf(type)}.fields.${field}`, { _: inWords(field) }),
  };
}
