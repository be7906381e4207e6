type Rgb = number[];

/** A little over the 4.5 that WCAG AA asks of text. */
const MIN_CONTRAST = 4.7;

const SCHEMES = {
  light: { page: '#ffffff', surface: '#f5f6f8', ink: '#18202a', soft: '#505b69', line: '#dde1e7' },
  dark: { page: '#12161b', surface: '#1b2129', ink: '#e8ecf1', soft: '#aab5c2', line: '#333c48' },
};
const SIGNALS = { info: '#2f7de1', tip: '#1f9d61', warning: '#d98a06', danger: '#dc3d43' };

const rgbOf = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

function mix(from: string, to: string, share: number): string {
  const target = rgbOf(to);
  const mixed = rgbOf(from).map((value, index) => Math.round(value + ((target[index] ?? 0) - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function luminanceOf(hex: string): number {
  const [red = 0, green = 0, blue = 0] = rgbOf(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 to 21. */
export function contrastOf(one: string, other: string): number {
  const levels = [luminanceOf(one) + 0.05, luminanceOf(other) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

/** `color`, moved towards `extreme` no further than it takes to be read on each background. */
function readable(color: string, extreme: string, backgrounds: string[]): string {
  for (let share = 0; share < 1; share += 0.02) {
    const candidate = mix(color, extreme, share);
    if (backgrounds.every((background) => contrastOf(candidate, background) >= MIN_CONTRAST))
      return candidate;
  }
  return extreme;
}

/** Every colour of a page. `brand` is a fill that carries `on-brand`; `accent` is the brand as text. */
export function paletteOf(color: string, scheme: keyof typeof SCHEMES): Record<string, string> {
  const base = SCHEMES[scheme];
  const isDark = scheme === 'dark';
  const tint = mix(base.page, color, isDark ? 0.13 : 0.08);
  const signals = Object.entries(SIGNALS).flatMap(([name, signal]): [string, string][] => [
    [name, signal],
    [`${name}-tint`, mix(base.page, signal, isDark ? 0.14 : 0.08)],
  ]);
  const backgrounds = [
    base.page,
    base.surface,
    tint,
    ...signals.filter(([name]) => name.endsWith('-tint')).map(([, value]) => value),
  ];

  return {
    ...base,
    ...Object.fromEntries(signals),
    tint,
    brand: color,
    'on-brand': contrastOf(color, '#ffffff') >= 4.5 ? '#ffffff' : '#000000',
    accent: readable(color, isDark ? '#ffffff' : '#000000', backgrounds),
    mark: isDark ? '#584a14' : '#fdf0b0',
  };
}

/** Sets the `--kb-…` variables on `selector`, light or dark as the reader prefers. Paper is always light. */
export function paletteStyle(color: string, selector = ':root'): string {
  const rule = (scheme: keyof typeof SCHEMES) => {
    const variables = Object.entries(paletteOf(color, scheme)).map(
      ([name, value]) => `--kb-${name}:${value}`,
    );
    return `${selector}{color-scheme:${scheme};${variables.join(';')}}`;
  };
  return `${rule('light')}@media screen and (prefers-color-scheme:dark){${rule('dark')}}`;
}
