/** The tag that loaded the widget. A module script is never the current one, so it is looked for. */
export const script =
  (document.currentScript as HTMLScriptElement | null) ??
  document.querySelector<HTMLScriptElement>('script[src*="/api/kb/widget.js"]');

const source = new URL(script?.src || location.href);

interface Claims {
  sub?: string | number;
  email?: string;
  segment?: string;
}

/** Unchecked, so good only for what needs no trust. The server verifies the token itself. */
function claimsIn(token: string | undefined): Claims {
  try {
    const payload = atob((token?.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(payload, (character) => character.charCodeAt(0));
    return { ...(JSON.parse(new TextDecoder().decode(bytes)) as Claims) };
  } catch {
    return {};
  }
}

function wellFormed(locale: string | null | undefined): string | undefined {
  try {
    return locale ? new Intl.Locale(locale.replace('_', '-')).baseName : undefined;
  } catch {
    return undefined;
  }
}

const withoutQuery = (address: string) => address.replace(/[?#].*/s, '');

/** The path of a page that routes by its fragment. */
const hashRoute = () => /^#!?(\/[^?]*)/.exec(location.hash)?.[1];

/** What the host page says, through the element's attributes and its own address. Each is read when needed. */
export class Host {
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  #attribute(name: string): string | undefined {
    return this.#element.getAttribute(name)?.trim() || undefined;
  }

  get server(): string {
    return new URL(this.#attribute('server') ?? source, location.href).origin;
  }

  get org(): string | undefined {
    return this.#attribute('org') ?? source.searchParams.get('org') ?? undefined;
  }

  get isInline(): boolean {
    return this.#attribute('mode') === 'inline';
  }

  get route(): string {
    return withoutQuery(this.#attribute('route') ?? hashRoute() ?? location.pathname).slice(0, 500);
  }

  /** Without the query, which may hold secrets. */
  get page(): string {
    const inner = hashRoute();
    return `${withoutQuery(location.href)}${inner ? `#${inner}` : ''}`;
  }

  get segment(): string | undefined {
    return (claimsIn(this.identityToken).segment ?? this.#attribute('segment'))?.toString().slice(0, 100);
  }

  get locale(): string {
    const asked = [this.#attribute('locale'), document.documentElement.lang, navigator.language];
    return asked.map(wellFormed).find(Boolean) ?? 'en';
  }

  get identityToken(): string | undefined {
    return this.#attribute('identity-token');
  }

  /** Keeps what is remembered of one user from the next one in the same browser. */
  get storageKey(): string {
    const { sub, email } = claimsIn(this.identityToken);
    return ['kb-widget', this.server, this.org, sub ?? email].join(' ');
  }

  /** An address under /api/kb. */
  address(name: string, parameters: Record<string, string | undefined> = {}): string {
    const url = new URL(`/api/kb/${name}`, this.server);
    for (const [key, value] of Object.entries({ org: this.org, ...parameters }))
      if (value) url.searchParams.set(key, value);
    return url.href;
  }

  emit(name: string, detail: object = {}): void {
    this.#element.dispatchEvent(new CustomEvent(`kb-${name}`, { detail, bubbles: true, composed: true }));
  }
}
