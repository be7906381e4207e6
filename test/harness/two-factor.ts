import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { PASSWORD } from './desk.ts';

/** Moves the desk's clock on by one step, and gives the code that an app then shows. */
export function nextCode(desk, secret) {
  desk.clock.advance(30_000);
  return new TOTP({ secret }).generate({ timestamp: desk.clock.now().getTime() });
}

export async function turnOnTwoFactor(desk, user) {
  const session = await desk.signIn(user);
  const begun = await (await session.post('/auth/two-factor/begin', { password: PASSWORD })).json();
  const firstCode = nextCode(desk, begun.secret);
  const response = await session.post('/auth/two-factor/turn-on', { ...begun, code: firstCode });
  expect(response.status).toBe(200);
  return {
    ...begun,
    ...(await response.json()),
    session,
    firstCode,
    code: () => nextCode(desk, begun.secret),
  };
}
