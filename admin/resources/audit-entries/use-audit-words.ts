import { useTranslate } from 'react-admin';
import { resources } from '../../shell/features.ts';

function inWords(identifier: string): string {
  const words = identifier
    .replace(/Id$/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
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
    field: (type: string, field: string) =>
      translate(`${prefixOf(type)}.fields.${field}`, { _: inWords(field) }),
  };
}
