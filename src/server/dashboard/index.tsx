import type { Context, Hono } from 'hono';
import type { HTTPException } from 'hono/http-exception';
import { type Env, needs, storeOf } from '../routes/http.js';
import { streamDecisions } from '../routes/stream.js';
import type { Services } from '../services.js';
import data from './assets/data.css' with { type: 'text' };
import frame from './assets/frame.css' with { type: 'text' };
import icon from './assets/icon.svg' with { type: 'text' };
import script from './assets/live.browser.js' with { type: 'text' };
import parts from './assets/parts.css' with { type: 'text' };
import { decisionPage } from './pages/decision.js';
import { decisionsPage } from './pages/decisions.js';
import { machinesPage } from './pages/machines.js';
import { overviewPage } from './pages/overview.js';
import type { Page } from './pages/page.js';
import { rulesPage } from './pages/rules.js';
import { sessionPage, sessionsPage } from './pages/sessions.js';
import { tryPage } from './pages/try.js';
import { FeedRow } from './parts/feed.js';
import { Layout, type View } from './parts/layout.js';
import { signInRoutes, signInView } from './sign-in.js';

const PAGES: Record<string, Page> = {
  '/': overviewPage,
  '/decisions': decisionsPage,
  '/decisions/:id': decisionPage,
  '/sessions': sessionsPage,
  '/sessions/:id': sessionPage,
  '/machines': machinesPage,
  '/rules': rulesPage,
  '/try': tryPage,
};

const ASSETS = [
  { name: 'style.css', type: 'text/css', text: [frame, parts, data].join('\n') },
  { name: 'live.js', type: 'text/javascript', text: script },
  { name: 'icon.svg', type: 'image/svg+xml', text: icon },
];

export function dashboardRoutes(services: Services): Hono<Env> {
  const { options, pool } = services;
  const app = signInRoutes(services);
  const auditor = needs(services, 'auditor');

  const show = (page: Page) => async (c: Context<Env>) => {
    const url = options.publicUrl?.origin ?? new URL(c.req.url).origin;
    const view = await page({ c, services, database: await storeOf(services).current(), query: c.req.query(), url });
    const status = { ...pool.policy(), signedInAs: c.get('caller').holder?.name };
    return c.html(<Layout view={view} path={c.req.path} status={status} />);
  };

  for (const [path, page] of Object.entries(PAGES)) app.get(path, auditor, show(page));
  app.post('/try', auditor, show(tryPage));
  app.get('/feed', auditor, (c) =>
    streamDecisions(c, services, (json) => String(<FeedRow record={JSON.parse(json)} />)),
  );
  for (const { name, type, text } of ASSETS) {
    app.get(`/assets/${name}`, (c) => c.body(text, 200, { 'Content-Type': `${type}; charset=utf-8` }));
  }
  return app;
}

export function errorPage(c: Context<Env>, { status, message }: HTTPException): Response | Promise<Response> {
  const { pathname, search } = new URL(c.req.url);
  const failed: View = {
    title: status === 404 ? 'Not found' : 'This page cannot be shown',
    body: (
      <p class="banner ask">
        {message.charAt(0).toUpperCase() + message.slice(1)}. <a href="/">Back to the overview</a>
      </p>
    ),
  };
  return c.html(<Layout view={status === 401 ? signInView(pathname + search) : failed} path={pathname} />, status);
}
