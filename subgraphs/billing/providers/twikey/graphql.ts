import type { TypeParam } from '@pothos/core';
import { exact } from '../../../../platform/decimal.ts';
import type { Types } from '../../../../platform/graphql/builder.ts';
import { query, stagedMutation } from '../../../../platform/graphql/operations.ts';
import type { Shape } from '../../../../platform/input/define.ts';
import { line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { positiveAmount } from '../../money/inputs.ts';
import { beforeSending, reportingFailure } from '../provider-error.ts';
import { bankMessage } from './values.ts';

type Scalar = 'String' | 'Int' | 'Boolean' | 'Decimal' | 'Date' | 'DateTime';

/** With an exclamation mark just where the value is never missing. */
type Declared<Value> = null extends Value ? Scalar : undefined extends Value ? Scalar : `${Scalar}!`;

type AnswerFields<Answer> = {
  [Name in keyof Answer]?: Declared<Answer[Name]> | [Declared<Answer[Name]>, string];
};

/** A type for something that is read from Twikey and not stored. Each field has its scalar, and perhaps a description. */
export function answerType<Answer extends object>(
  name: string,
  description: string,
  fields: AnswerFields<Answer>,
) {
  const declared = Object.entries(fields as Record<string, string | [string, string]>);
  return builder.objectRef<Answer>(name).implement({
    description,
    permission: 'billing:read',
    fields: (t) =>
      Object.fromEntries(
        declared.map(([key, field]) => {
          const [type, meaning] = typeof field === 'string' ? [field] : field;
          const options = {
            type: type.replace('!', '') as Scalar,
            nullable: !type.endsWith('!'),
            description: meaning,
          };
          return [key, t.field({ ...options, resolve: (answer) => answer[key as keyof Answer] as never })];
        }),
      ),
  });
}

export const LinkType = answerType<{ url: string }>('TwikeyLink', 'A page at Twikey to send a person to.', {
  url: 'String!',
});

type Operation<Type extends TypeParam<Types>, Args extends Shape> = Omit<
  Parameters<typeof stagedMutation<Type, Args>>[2],
  'permission'
>;

/** A query that asks Twikey. Its failure becomes the caller's error. */
export function twikeyQuery<Type extends TypeParam<Types>, Args extends Shape>(
  name: string,
  operation: Operation<Type, Args> & { permission?: 'billing:write' },
): void {
  query(builder, name, {
    permission: 'billing:read',
    ...operation,
    resolve: (context, args) => reportingFailure(beforeSending(operation.resolve(context, args))),
  });
}

export function twikeyMutation<Type extends TypeParam<Types>, Args extends Shape>(
  name: string,
  operation: Operation<Type, Args>,
): void {
  stagedMutation(builder, name, {
    ...operation,
    permission: 'billing:write',
    resolve: (context, args) => reportingFailure(operation.resolve(context, args)),
  });
}

export const euroAmount = positiveAmount.refine(
  (value) => exact(value).decimalPlaces() <= 2,
  'Euros have two decimals.',
);

export const statementText = line(140).refine(
  (value) => bankMessage(value) !== '',
  'Banks take only Latin letters and digits.',
);

export const mobileNumber = line(20).regex(
  /^\+\d{6,15}$/,
  'Give it in the international form, like +32499123456.',
);
