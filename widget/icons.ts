const SHAPES = {
  help: 'M8 8.5a4 4 0 1 1 6 3.5c-1.3.8-2 1.4-2 3M12 19v.01',
  search: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l5 5',
  close: 'M6 6l12 12M18 6 6 18',
  back: 'M19 12H5l6-6M5 12l6 6',
  next: 'M9 6l6 6-6 6',
  grow: 'M4 10V4h6M4 4l6 6M20 14v6h-6M20 20l-6-6',
  shrink: 'M10 4v6H4M4 4l6 6M14 20v-6h6M20 20l-6-6',
  folder: 'M3 6q0-2 2-2h4l2 3h8q2 0 2 2v9q0 2-2 2H5q-2 0-2-2z',
  article: 'M14 3H7Q5 3 5 5v14q0 2 2 2h10q2 0 2-2V8zv5h5M9 13h6M9 17h4',
  spark: 'M11 4q1 7 8 8-7 1-8 8-1-7-8-8 7-1 8-8M19 3v4M17 5h4',
  chat: 'M4 6q0-2 2-2h12q2 0 2 2v9q0 2-2 2H9l-5 4z',
  clock: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 7v5l3 2',
  out: 'M14 4h6v6M20 4l-9 9M18 14v4q0 2-2 2H6q-2 0-2-2V8q0-2 2-2h4',
  send: 'M12 19V5l-6 6M12 5l6 6',
  done: 'M4 13l5 5L20 7',
  yes: 'M3 11h4v10H3zM7 11l4-8c2 0 3 1 3 3l-1 3h6c1.5 0 2.3 1.2 2 2.5L19.3 19c-.3 1.2-1.1 2-2.3 2H7',
  no: 'M3 13h4V3H3zM7 13l4 8c2 0 3-1 3-3l-1-3h6c1.5 0 2.3-1.2 2-2.5L19.3 5C19 3.8 18.2 3 17 3H7',
};

export type IconName = keyof typeof SHAPES;

const SVG = 'http://www.w3.org/2000/svg';

export function icon(name: IconName): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.classList.add(`icon-${name}`);
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', SHAPES[name]);
  return svg;
}
