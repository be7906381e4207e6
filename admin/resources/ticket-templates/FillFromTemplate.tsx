import { useFormContext } from 'react-hook-form';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { TemplatePicker } from '../reply-templates/TemplatePicker.tsx';

const RENDER = graphql(`
  query RenderTicketTemplate($templateId: ID!, $customerId: ID, $contactId: ID) {
    renderTicketTemplate(templateId: $templateId, customerId: $customerId, contactId: $contactId) {
      subject
      body {
        html
      }
      template {
        tags
        team {
          id
        }
        priority {
          id
        }
        category {
          id
        }
      }
    }
  }
`);

type Values = Partial<
  Record<
    'customerId' | 'contactId' | 'subject' | 'teamId' | 'priorityId' | 'categoryId' | 'subCategoryId',
    string | null
  >
> & { body?: { html: string } | null; tags?: string[] };

/** For the form of a new ticket. A request that is already typed stays, above the template's. */
export function FillFromTemplate() {
  const { getValues, setValue } = useFormContext<Values>();

  async function apply(templateId: string) {
    const { customerId, contactId } = getValues();
    const variables = { templateId, customerId: customerId || null, contactId: contactId || null };
    const filled = (await request(RENDER, variables)).renderTicketTemplate;
    if (!filled) return;

    const { team, priority, category, tags } = filled.template;
    const options = { shouldDirty: true };
    setValue('subject', filled.subject, options);
    setValue('body', { html: (getValues('body')?.html ?? '') + filled.body.html }, options);
    setValue('tags', [...new Set([...(getValues('tags') ?? []), ...tags])], options);
    if (team) setValue('teamId', team.id, options);
    if (priority) setValue('priorityId', priority.id, options);
    if (category) {
      setValue('categoryId', category.id, options);
      setValue('subCategoryId', undefined);
    }
  }
  return <TemplatePicker resource="ticketTemplates" apply={apply} sx={{ ml: 'auto' }} />;
}
