import { Button } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';

export default function StatementLink() {
  const translate = useTranslate();
  const id = useRecordContext()?.id;
  return (
    <Button size="small" variant="outlined" component={Link} to={`/statement?customerId=${id}`}>
      {translate('pages.statement.name')}
    </Button>
  );
}
