import { Autocomplete, Button, debounce, Popover, TextField } from '@mui/material';
import type { JSONContent } from '@tiptap/react';
import { use, useMemo, useState } from 'react';
import { useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import type { SuggestedArticleFragment as Article } from '../../api/generated/graphql.ts';
import type { Draft } from '../tickets/composer/draft.ts';
import { EditorContext } from '../tickets/composer/editor-context.ts';
import { useSuggestions } from './use-suggestions.ts';

/** An SMS cannot hide an address behind a title. A staff-only article has no page in the help centre. */
function linkTo({ id, title, url, visibility }: Article, kind: Draft['kind']): JSONContent[] {
  if (kind === 'SMS') return [{ type: 'text', text: `${url} ` }];
  const href = visibility === 'PUBLIC' ? url : new URL(`#/articles/${id}/show`, location.href).href;
  return [
    { type: 'text', text: title, marks: [{ type: 'link', attrs: { href } }] },
    { type: 'text', text: ' ' },
  ];
}

function Search({ isPublic, onPick }: { isPublic: boolean; onPick: (article: Article) => void }) {
  const translate = useTranslate();
  const [text, setText] = useState('');
  const [typed, setTyped] = useState('');
  const search = useMemo(() => debounce(setTyped, 250), []);
  const { articles, error } = useSuggestions({ limit: 8, typed, isPublic: isPublic || undefined });
  // Enter must not pick a hit of the text before.
  const options = text === typed ? articles : undefined;

  return (
    <Autocomplete
      openOnFocus
      autoHighlight
      loading={!options && !error}
      options={options ?? []}
      filterOptions={(all) => all}
      getOptionKey={({ id }) => id}
      getOptionLabel={({ title }) => title}
      noOptionsText={translate(error?.message ?? 'articleSuggestions.none')}
      onInputChange={(_, value) => {
        setText(value);
        search(value);
      }}
      onChange={(_, article) => article && onPick(article)}
      renderInput={(props) => (
        <TextField
          {...props}
          autoFocus
          label={translate(isPublic ? 'articleSuggestions.findPublic' : 'articleSuggestions.find')}
        />
      )}
      sx={{ width: 380, maxWidth: '85vw', px: 1.5, py: 0.5 }}
    />
  );
}

/** Offers the ticket's suggestions until something is typed. Only a note may link to a staff-only article. */
export default function InsertArticleLink() {
  const translate = useTranslate();
  const editor = use(EditorContext);
  const kind = useWatch<Draft, 'kind'>({ name: 'kind' });
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  function close(article?: Article) {
    setAnchor(null);
    const chain = editor?.chain().focus();
    (article ? chain?.insertContent(linkTo(article, kind)) : chain)?.run();
  }

  return (
    <>
      <Button size="small" onClick={(event) => setAnchor(event.currentTarget)}>
        {translate('articleSuggestions.insert')}
      </Button>
      {anchor && (
        <Popover
          open
          anchorEl={anchor}
          onClose={() => close()}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
          transitionDuration={0}
          disableRestoreFocus
        >
          <Search isPublic={kind !== 'NOTE'} onPick={close} />
        </Popover>
      )}
    </>
  );
}
