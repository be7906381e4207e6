import { Box } from '@mui/material';
import { CreateButton, useRecordContext, useRedirect, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { HelpAnswerRecordFragment as Answer } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { Badge, EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { formatMoney, languageName } from '../../components/format.ts';
import { Verdict } from '../article-feedback/Verdict.tsx';
import { Citations, ConfidenceField, KindField } from './fields.tsx';

const DELETE = graphql(`
  mutation DeleteHelpAnswer($id: ID!) {
    deleteHelpAnswer(id: $id)
  }
`);

const useAnswer = () => useRecordContext<Answer>() as Answer;

function Badges() {
  const translate = useTranslate();
  const { isHelpful, isCached } = useAnswer();
  return (
    <>
      <KindField />
      {typeof isHelpful === 'boolean' && <Verdict isHelpful={isHelpful} />}
      {isCached && <Badge label={translate('resources.helpAnswers.cached')} />}
    </>
  );
}

function Actions() {
  const redirect = useRedirect();
  const { id, question, locale, citations, isHelpful } = useAnswer();
  const expectedArticleIds = isHelpful === false ? [] : citations.flatMap(({ article }) => article?.id ?? []);
  return (
    <>
      <CreateButton
        resource="evaluationQuestions"
        label="resources.helpAnswers.addQuestion"
        state={{ record: { question, locale, expectedArticleIds } }}
      />
      <ActionButton
        label="ra.action.delete"
        color="error"
        permission="knowledge:write"
        confirm="resources.helpAnswers.deleteHint"
        success="ra.notification.deleted"
        act={() => request(DELETE, { id }).then(() => redirect('list', 'helpAnswers'))}
      />
    </>
  );
}

function Facts() {
  const translate = useTranslate();
  const { currency } = useSession().organization;
  const { model, locale, inputTokens: input, outputTokens: output, cost } = useAnswer();
  return (
    <Panel title="resources.helpAnswers.about">
      <Details>
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
        <Detail source="confidence">
          <ConfidenceField />
        </Detail>
        <Detail source="fallback">
          <EnumField source="fallback" type="HelpAnswerFallback" />
        </Detail>
        <Detail source="model" />
        {model && (
          <Detail source="inputTokens">{translate('resources.helpAnswers.tokens', { input, output })}</Detail>
        )}
        {model && <Detail source="cost">{formatMoney(cost, currency, 4)}</Detail>}
        <Detail source="route" />
        <Detail source="segment" />
        <Detail source="locale">{locale && languageName(locale)}</Detail>
        <Detail source="ticket">
          <LinkField source="ticket" resource="tickets" />
        </Detail>
      </Details>
    </Panel>
  );
}

function Texts() {
  const translate = useTranslate();
  const { kind, text, comment, citations } = useAnswer();
  const prose = (content: string) => (
    <Box dir="auto" sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
      {content}
    </Box>
  );
  return (
    <>
      {kind !== 'QUOTED' && (
        <Panel title="resources.helpAnswers.answer">
          {prose(text || translate('resources.helpAnswers.unsure'))}
        </Panel>
      )}
      {citations.length > 0 && (
        <Panel title={`resources.helpAnswers.${kind === 'QUOTED' ? 'answer' : 'sources'}`}>
          <Citations citations={citations} />
        </Panel>
      )}
      {comment && <Panel title="resources.helpAnswers.fields.comment">{prose(comment)}</Panel>}
    </>
  );
}

export default function AnswerShow() {
  return (
    <ShowPage badges={<Badges />} actions={<Actions />} aside={<Facts />}>
      <Texts />
    </ShowPage>
  );
}
