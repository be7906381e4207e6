import type { JSONContent } from '@tiptap/react';
import { use } from 'react';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { EditorContext } from '../tickets/composer/editor-context.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { TemplatePicker } from './TemplatePicker.tsx';

const RENDER = graphql(`
  query RenderReplyTemplate($templateId: ID!, $ticketId: ID!) {
    renderReplyTemplate(templateId: $templateId, ticketId: $ticketId) {
      json
    }
  }
`);

export default function InsertTemplate() {
  const editor = use(EditorContext);
  const { id: ticketId } = useTicket();

  async function apply(templateId: string) {
    const { renderReplyTemplate } = await request(RENDER, { templateId, ticketId });
    const { content = [] } = renderReplyTemplate?.json as JSONContent;
    editor?.chain().focus().insertContent(content).run();
  }
  return <TemplatePicker resource="replyTemplates" apply={apply} sx={{ ml: 'auto' }} />;
}
