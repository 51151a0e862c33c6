import 'flux-elements';
import { routeLinks } from 'flux-elements/router';
import { StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, useLocation, useNavigate } from 'react-router';
import { Links } from './links';

function App() {
  const navigate = useNavigate();
  useEffect(() => routeLinks(navigate), [navigate]);
  const { pathname, search } = useLocation();
  return (
    <>
      <Links />
      <output id="route">{pathname + search}</output>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <BrowserRouter>
      <App />
    </BrowserRouter>
  </StrictMode>,
);
