import type { z } from 'zod';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { addressesIn, variablesIn, variablesInText } from './substitute.ts';
import { needsTicket, VARIABLES } from './variables.ts';

/** A refinement that refuses a template which could not be filled in, and names the variable. */
export function checkTemplate({ hasTicket }: { hasTicket: boolean }) {
  const known = Object.keys(VARIABLES).filter((name) => hasTicket || !needsTicket(name));

  return (template: RichText | string, context: z.RefinementCtx): void => {
    const used = typeof template === 'string' ? variablesInText(template) : variablesIn(template);
    const unknown = [...new Set(used)].filter((name) => !known.includes(name));
    if (unknown.length > 0) {
      const names = unknown.map((name) => `{{${name}}}`).join(', ');
      context.addIssue(`This template cannot use ${names}. It knows ${known.join(', ')}.`);
    }
    if (
      typeof template !== 'string' &&
      addressesIn(template).some((address) => /\{\{|%7B%7B/i.test(address))
    ) {
      context.addIssue('A variable cannot be part of the address of a link or a picture.');
    }
  };
}
