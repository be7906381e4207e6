import fc from 'fast-check';
import { expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { breakTask } from '../harness/jobs.ts';
import { FUZZING, textsLike } from './inputs.ts';

const desk = useDesk();

it.each(['users', 'failedJobs'])('any cursor gives a page of %s, or an error on `after`', async (list) => {
  const organization = await desk.createOrganization();
  await breakTask().fail(organization, 'broken');
  const query = `query ($after: String) { list: ${list}(after: $after) { pageInfo { endCursor } } }`;
  const { endCursor } = (await organization.owner.run(query)).list.pageInfo;
  const content = Buffer.from(endCursor.split('.')[0], 'base64url').toString();
  const recoded = textsLike([content]).map((text) => Buffer.from(text).toString('base64url'));

  const property = fc.asyncProperty(fc.oneof(textsLike([endCursor]), recoded), async (after) => {
    const { errors = [] } = await organization.owner.request(query, { after });
    for (const { extensions } of errors)
      expect(extensions).toMatchObject({ code: 'BAD_REQUEST', fields: [{ path: 'after' }] });
  });
  await fc.assert(property, FUZZING);
});
