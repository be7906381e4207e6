import { Box, Button, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  MessageTranslationsFragment,
  TranslationTextFragment as Translation,
} from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { languageName } from '../../components/format.ts';
import { RichTextView } from '../../components/RichTextView.tsx';
import { useAction } from '../../components/use-action.ts';
import { useCanTranslate } from './use-can-translate.ts';

graphql(`
  fragment TranslationText on Translation {
    language
    subject
    content {
      html
    }
  }
`);
graphql(`
  fragment MessageTranslations on Message {
    id
    isFromCustomer
    translatedLanguage
    translatedContent {
      html
    }
    translations {
      ...TranslationText
    }
  }
`);
const OF_TICKET = graphql(`
  query TicketTranslations($id: ID!) {
    ticket(id: $id) {
      translations {
        ...TranslationText
      }
    }
  }
`);
const TRANSLATE_MESSAGE = graphql(`
  mutation TranslateMessage($id: ID!, $language: String) {
    translateMessage(id: $id, language: $language) {
      id
    }
  }
`);
const TRANSLATE_TICKET = graphql(`
  mutation TranslateTicket($id: ID!, $language: String) {
    translateTicket(id: $id, language: $language) {
      id
    }
  }
`);

function Version({ heading, language, subject, content }: Translation & { heading: string }) {
  const translate = useTranslate();
  return (
    <Box sx={{ mt: 1, pt: 0.5, borderTop: '1px dashed', borderColor: 'divider' }}>
      <Typography variant="caption" color="textSecondary">
        {translate(heading, { language: languageName(language) })}
      </Typography>
      <div lang={language} dir="auto">
        {subject && (
          <Typography variant="subtitle2" component="p">
            {subject}
          </Typography>
        )}
        <RichTextView html={content.html} />
      </div>
    </Box>
  );
}

/** The translation into the reader's language, or the button that makes it. */
function ForReader({ known, make }: { known: Translation[]; make: (language: string) => Promise<unknown> }) {
  const translate = useTranslate();
  const { me, organization } = useSession();
  const language = me.language ?? organization.language;
  const { mutate, isPending } = useAction(make);
  const canTranslate = useCanTranslate();

  const own = known.find((translation) => translation.language === language);
  if (own) return <Version heading="translations.into" {...own} />;
  if (!canTranslate) return null;
  return (
    <Button size="small" loading={isPending} sx={{ ml: -0.625 }} onClick={() => mutate(language)}>
      {translate('translations.translate')}
    </Button>
  );
}

export function MessageTranslations({ message }: { message: MessageTranslationsFragment }) {
  const { id, isFromCustomer, translatedLanguage, translatedContent, translations } = message;
  if (translatedLanguage && translatedContent) {
    return (
      <Version
        heading="translations.sentIn"
        language={translatedLanguage}
        subject={null}
        content={translatedContent}
      />
    );
  }
  return (
    isFromCustomer && (
      <ForReader known={translations} make={(language) => request(TRANSLATE_MESSAGE, { id, language })} />
    )
  );
}

export function RequestTranslations({ id }: { id: string }) {
  const ticket = useLiveQuery(OF_TICKET, { id }, { refreshOn: ['Ticket', 'Translation'] }).data?.ticket;
  return (
    ticket && (
      <ForReader
        known={ticket.translations}
        make={(language) => request(TRANSLATE_TICKET, { id, language })}
      />
    )
  );
}
