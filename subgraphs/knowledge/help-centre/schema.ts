import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { articles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { publicAddressesOf } from './addresses.ts';

builder.objectField(typeOf(builder, articles), 'url', (t) =>
  t.string({
    description: 'Its absolute address in the help centre, which opens while it is published and public.',
    resolve: async (article, _, context) => (await publicAddressesOf(context)).article(article),
  }),
);
