import { CreatePage } from '../../components/FormPages.tsx';
import { ArticleInputs, FORM_WIDTH } from './ArticleInputs.tsx';

export default function ArticleCreate() {
  return (
    <CreatePage sx={FORM_WIDTH}>
      <ArticleInputs />
    </CreatePage>
  );
}
