import { z } from 'zod';
import type { Route } from '../../../../platform/subgraph.ts';
import { givenPassword } from '../passwords.ts';
import { post } from '../post-route.ts';
import { givenCode } from './check-code.ts';
import { beginEnrolment, renewRecoveryCodes, turnOff, turnOn, twoFactorStatus } from './manage.ts';

const STAFF = 'directory:read';
const proof = z.object({ password: z.string().max(1000).nullish(), code: givenCode });

export const twoFactorRoutes: Route[] = [
  { method: 'GET', path: '/auth/two-factor', permission: STAFF, handle: twoFactorStatus },
  post(
    'two-factor/begin',
    z.object({ password: givenPassword }),
    (context, body, { request }) => beginEnrolment(context, body.password, request.ip),
    STAFF,
  ),
  post(
    'two-factor/turn-on',
    z.object({ enrolment: z.string().max(1000), code: z.string().max(100) }),
    turnOn,
    STAFF,
  ),
  post(
    'two-factor/renew-recovery-codes',
    proof,
    (context, body, { request }) => renewRecoveryCodes(context, body, request.ip),
    STAFF,
  ),
  post(
    'two-factor/turn-off',
    proof,
    (context, body, { request }) => turnOff(context, body, request.ip),
    STAFF,
  ),
];
