import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { email } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { followClosureSettings } from '../closure/auto-closure.ts';
import { closureSettings } from '../closure/inputs.ts';
import { alertAddresses } from '../contracts/inputs.ts';
import { teamReportSettings } from '../reports/inputs.ts';
import { followReportSettings } from '../reports/team-reports.ts';
import { rounding } from '../time/inputs.ts';
import { currentSettings, supportSettings } from './settings.ts';

const SupportSettings = declareEntity(builder, supportSettings, {
  description: 'How the helpdesk behaves.',
  fields: (t) => ({
    minutesPerPoint: t.exposeInt('minutesPerPoint', { description: 'How much time one point pays for.' }),
    roundingMinutes: t.exposeInt('roundingMinutes', {
      description: 'Each segment is charged as a multiple of this.',
    }),
    rounding: t.expose('rounding', { type: enumType(builder, rounding) }),
    contractAlertAddresses: t.exposeStringList('contractAlertAddresses', {
      description: "Who gets every contract's low-balance alert.",
    }),
    expectedResolutionMinutes: t.exposeInt('expectedResolutionMinutes', {
      description: 'How long after its opening a ticket should be resolved, unless it says otherwise.',
    }),
    salesAddresses: t.exposeStringList('salesAddresses', {
      description: 'Who gets the messages that are copied to sales.',
    }),
  }),
});

query(builder, 'supportSettings', {
  description: "The organisation's support settings.",
  permission: 'support:read',
  type: SupportSettings,
  resolve: currentSettings,
});

mutation(builder, 'updateSupportSettings', {
  description: 'Changes the support settings. They hold for what happens from now on.',
  permission: 'support:manage',
  type: SupportSettings,
  args: {
    input: updateInput('UpdateSupportSettingsInput', {
      minutesPerPoint: z.int().min(1).max(1440),
      roundingMinutes: z.int().min(1).max(1440),
      rounding,
      contractAlertAddresses: alertAddresses,
      expectedResolutionMinutes: z.int().min(1).max(525_600),
      salesAddresses: z.array(email).max(20),
      isRatingOn: z.boolean(),
      ...closureSettings,
      ...teamReportSettings,
    }),
  },
  async resolve(tx, args) {
    const { id } = await currentSettings(tx);
    const before = await supportSettings.lock(tx, id);
    const after = await supportSettings.update(tx, before, args.input);
    await followClosureSettings(tx, before, after);
    await followReportSettings(tx, before, after);
    return after;
  },
});
