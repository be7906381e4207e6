import { markup, type Markup } from '../../../../platform/html.ts';

const SHAPES = {
  search: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l5 5',
  globe: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18',
  folder: 'M3 6q0-2 2-2h4l2 3h8q2 0 2 2v9q0 2-2 2H5q-2 0-2-2z',
  next: 'M9 6l6 6-6 6',
  print: 'M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z',
  done: 'M4 13l5 5L20 7',
  yes: 'M3 11h4v10H3zM7 11l4-8c2 0 3 1 3 3l-1 3h6c1.5 0 2.3 1.2 2 2.5L19.3 19c-.3 1.2-1.1 2-2.3 2H7',
  no: 'M3 13h4V3H3zM7 13l4 8c2 0 3-1 3-3l-1-3h6c1.5 0 2.3-1.2 2-2.5L19.3 5C19 3.8 18.2 3 17 3H7',
};

export function icon(name: keyof typeof SHAPES): Markup {
  return markup`<svg class="icon icon-${name}" viewBox="0 0 24 24" aria-hidden="true"><path d="${SHAPES[name]}"/></svg>`;
}
