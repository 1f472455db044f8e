// The service worker. Its name is the address at which every release has looked for its successor.
import { PrecacheController } from 'workbox-precaching';
import { AppFiles } from '../worker/files/app-files';
import { OFFLINE_FILES } from '../worker/files/model-sets';
import { ModelCache } from '../worker/files/model-cache';

// TypeScript's own types for a service worker cannot be loaded beside those for a page.
interface WorkerEvent extends Event {
  request: Request;
  data?: { type?: string };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const ROOT = self.registration.scope;
const PAGE = 'index.html';
const BUILD = self.__WB_MANIFEST;

const isModel = (path: string): boolean => /^model\/.*\.bin$/.test(path);

function pathOf(url: string): string {
  const [address] = url.split(/[?#]/);
  return address.startsWith(ROOT) ? address.slice(ROOT.length) || PAGE : address;
}

const precache = new PrecacheController({
  plugins: [
    {
      // Under a hashed name, the copy that the page has just fetched will do, whatever its headers.
      requestWillFetch: async ({ request }): Promise<Request> =>
        request.cache === 'default' ? new Request(request, { cache: 'force-cache' }) : request,
      fetchDidSucceed: async ({ request, response }): Promise<Response> =>
        response.ok ? response : fetch(request.url, { cache: 'reload' }),
    },
  ],
});
precache.addToCacheList(BUILD.filter(({ url }) => !isModel(url)));

/** The files of earlier releases stay for as long as another tab might be running one. */
async function prune(event: WorkerEvent): Promise<void> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  const tabs = clients.filter(({ url }) => pathOf(url) === PAGE);
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  await precache.activate(event);
  await new ModelCache(ROOT).keepOnly(BUILD.map(({ url }) => url));
}

/** Undefined for URLs that are not the app's, so that the browser fetches them as usual. */
function cacheKey({ url, cache }: Request): string | undefined {
  const path = pathOf(url);
  // The page keeps its own models, and asks past every cache for one that it lacks.
  const mayBeEarlier = path.startsWith('assets/') || (isModel(path) && cache !== 'no-cache');
  return precache.getCacheKeyForURL(path) ?? (mayBeEarlier ? url : undefined);
}

self.addEventListener('install', (event) => {
  void precache.install(event);
  // An update may first be opened offline. On a first visit the page is fetching these itself.
  if (self.registration.active) event.waitUntil(new AppFiles(ROOT).keep(OFFLINE_FILES));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') void self.skipWaiting();
  if (event.data?.type === 'PRUNE') event.waitUntil(prune(event));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const key = request.method === 'GET' && cacheKey(request);
  if (!key) return;
  const stored = caches.match(key, { cacheName: precache.strategy.cacheName, ignoreVary: true });
  event.respondWith(stored.then((response) => response ?? fetch(request)));
});
