import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import type { WidgetSettings } from '../../../platform/database/generated/client.ts';
import { forbidden } from '../../../platform/errors.ts';
import { currentWidgetSettings } from '../widget/settings.ts';

/** The rights with which the widget calls support for a visitor, whoever may be signed in. */
export async function asWidget(context: Context): Promise<{ widget: Context; settings: WidgetSettings }> {
  const settings = await currentWidgetSettings(context);
  if (!settings.isEscalating) throw forbidden('Contacting support from the help widget is switched off.');
  const caller = { ...systemCaller(context.organizationId), address: context.caller.address };
  return { widget: actingAs(context, caller), settings };
}
