import { ApiError } from '../../../../platform/errors.ts';

const MESSAGES = {
  notSetUp: 'Single sign-on is not set up.',
  unreachable: 'The identity provider cannot be reached.',
  expired: 'This sign-in took too long, or began in another browser. Start again.',
  denied: 'The identity provider did not let you in.',
  failed: "The identity provider's answer could not be used.",
  unverified: 'The identity provider gave no verified mail address.',
  unknown: 'No active user or open invitation has your mail address.',
  linkedToAnother: 'The user with your mail address signs in with another account at the identity provider.',
};

/** Only the reason travels in the sign-in page's address, so that a link cannot put words on that page. */
export class Refusal extends ApiError {
  constructor(readonly reason: keyof typeof MESSAGES) {
    super('UNAUTHENTICATED', MESSAGES[reason]);
  }
}
