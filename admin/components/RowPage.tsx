import { Navigate, useParams } from 'react-router-dom';
import { useResourceDefinition } from 'react-admin';
import { useCan } from '../api/session.ts';
import { resourceNamed } from '../shell/features.ts';
import { AsDetails } from './RowDetails.tsx';

/** The page of a record whose resource has no `show`: its form for who may edit it, or else its row, spelled out. */
export default function RowPage() {
  const { id = '' } = useParams();
  const { name, hasEdit } = useResourceDefinition();
  const { list: List, writePermission } = resourceNamed(name);
  const canWrite = useCan(writePermission);
  if (hasEdit && canWrite) return <Navigate to={`/${name}/${id}`} replace />;

  return (
    <AsDetails value={true}>
      <List />
    </AsDetails>
  );
}
