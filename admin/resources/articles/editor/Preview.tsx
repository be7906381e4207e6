import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import type { ArticleRecordFragment as Article } from '../../../api/generated/graphql.ts';
import { ArticleText } from '../ArticleText.tsx';

/** Shows what is in the form as a reader gets it, without saving. */
export function PreviewButton() {
  const translate = useTranslate();
  const { getValues } = useFormContext<Partial<Article>>();
  const [article, show] = useState<Partial<Article>>();
  const label = translate('resources.articles.editor.preview');

  return (
    <>
      <Button size="small" sx={{ ml: 'auto' }} onClick={() => show(getValues())}>
        {label}
      </Button>
      {article && (
        <Dialog open fullWidth maxWidth="md" onClose={() => show(undefined)}>
          <DialogTitle variant="h5">{article.title || label}</DialogTitle>
          <DialogContent tabIndex={0}>
            <ArticleText
              locale={article.locale}
              excerpt={article.excerpt}
              html={article.content?.html ?? ''}
            />
          </DialogContent>
          <DialogActions>
            <Button onClick={() => show(undefined)}>{translate('ra.action.close')}</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
