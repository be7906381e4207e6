import { lazy, Suspense } from 'react';
import { Admin, CustomRoutes, Resource, type RaRecord } from 'react-admin';
import { Route } from 'react-router-dom';
import { authProvider } from '../api/auth-provider.ts';
import { dataProvider } from '../api/data-provider.ts';
import { queryClient } from '../api/query-client.ts';
import { AcceptInvitation, ForgotPassword, ResetPassword } from '../sign-in/PasswordPages.tsx';
import { SignIn } from '../sign-in/SignIn.tsx';
import type { ResourceDefinition } from './define.ts';
import { pages, resources } from './features.ts';
import { Home } from './Home.tsx';
import { i18nProvider } from './i18n.ts';
import { Layout } from './Layout.tsx';
import { darkTheme, lightTheme } from './theme.ts';

const SetUp = lazy(() => import('../sign-in/SetUp.tsx'));
const RowPage = lazy(() => import('../components/RowPage.tsx'));
const CreateFromInputs = lazy(async () => ({
  default: (await import('../components/FormPages.tsx')).CreatePage,
}));
const EditFromInputs = lazy(async () => ({
  default: (await import('../components/FormPages.tsx')).EditPage,
}));

function resourceElement({ name, list: List, show: Show, inputs, create, edit, label }: ResourceDefinition) {
  const Create = create ?? (inputs && CreateFromInputs);
  const Edit = edit ?? (inputs && EditFromInputs);
  return (
    <Resource
      key={name}
      name={name}
      list={<List />}
      show={Show ? <Show /> : <RowPage />}
      create={Create ? <Create /> : undefined}
      edit={Edit ? <Edit /> : undefined}
      recordRepresentation={label as (record: RaRecord) => string}
    />
  );
}

export function App() {
  return (
    <Suspense>
      <Admin
        title="Ledgerdesk"
        disableTelemetry
        requireAuth
        authProvider={authProvider}
        dataProvider={dataProvider}
        i18nProvider={i18nProvider}
        queryClient={queryClient}
        lightTheme={lightTheme}
        darkTheme={darkTheme}
        layout={Layout}
        dashboard={Home}
        loginPage={SignIn}
      >
        {resources.map(resourceElement)}
        <CustomRoutes>
          {pages.map(({ name, page: Page }) => (
            <Route key={name} path={`/${name}`} element={<Page />} />
          ))}
        </CustomRoutes>
        <CustomRoutes noLayout>
          <Route
            path="/set-up"
            element={
              <Suspense>
                <SetUp />
              </Suspense>
            }
          />
          <Route path="/accept-invitation" element={<AcceptInvitation />} />
          <Route path="/forgot-password" element={<ForgotPassword />} />
          <Route path="/reset-password" element={<ResetPassword />} />
        </CustomRoutes>
      </Admin>
    </Suspense>
  );
}
