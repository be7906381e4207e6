import type { Context } from '../../../platform/context.ts';
import { fromNow, MINUTE } from '../../../platform/clock.ts';
import { sign, verifySigned } from '../../../platform/secrets.ts';

export const STEP_LIFETIME = 10 * MINUTE;

/** What one step of a sign-in hands to the next, by way of the browser, which can read it but not change it. */
export class SignedStep<Content> {
  constructor(private readonly purpose: string) {}

  write({ services, clock }: Context, content: Content): string {
    const text = JSON.stringify({ content, until: fromNow(clock, STEP_LIFETIME).getTime() });
    return sign(services.settings.secretKey, this.purpose, Buffer.from(text).toString('base64url'));
  }

  /** Null if it is missing, altered or too old. */
  read({ services, clock }: Context, signed = ''): Content | null {
    const text = verifySigned(services.settings.secretKey, this.purpose, signed);
    if (!text) return null;
    const { content, until } = JSON.parse(Buffer.from(text, 'base64url').toString()) as {
      content: Content;
      until: number;
    };
    return until > clock.now().getTime() ? content : null;
  }
}
