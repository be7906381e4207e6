import { markup, type Markup } from '../../../../platform/html.ts';
import type { TreeCollection } from '../../collections/tree.ts';
import type { Addresses } from '../addresses.ts';
import type { Visit } from '../visit.ts';

function stepsOf({ words, locale }: Visit, trail: TreeCollection[], addresses: Addresses) {
  return [
    { name: words.helpCentre, item: addresses.home(locale) },
    ...trail.map(({ name, slug }) => ({ name, item: addresses.collection(slug, locale) })),
  ];
}

export function breadcrumbs(visit: Visit, trail: TreeCollection[]): Markup {
  const steps = stepsOf(visit, trail, visit.links).map(
    ({ name, item }) => markup`<li><a href="${item}">${name}</a></li>`,
  );
  return markup`<nav class="crumbs" aria-label="${visit.words.breadcrumbs}"><ol>${steps}</ol></nav>`;
}

export function breadcrumbData(visit: Visit, trail: TreeCollection[]): object {
  const steps = stepsOf(visit, trail, visit.canonical);
  return {
    '@type': 'BreadcrumbList',
    itemListElement: steps.map((step, index) => ({ '@type': 'ListItem', position: index + 1, ...step })),
  };
}
