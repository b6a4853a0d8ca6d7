// The service worker. `build` is written above this text when the app is built. It keeps a copy of the app's own files
// and nothing else, and asks the network first for the page, so a new release shows at once. A tab that was opened
// before a release goes on loading its own build's files, which the host no longer has, so earlier copies are kept for it.
const prefix = `superstep ${self.registration.scope} `;
const cacheName = prefix + build.version;
const urls = new Set(build.files.map((file) => new URL(file, self.location).href));
/** The name of a file in here has the hash of its content, so a copy from any build is as good as the host's. */
const assets = new URL('assets/', self.location).href;
const maxEarlierBuilds = 5;

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(cacheName)
      .then((cache) => cache.addAll([...urls]))
      .then(() => self.skipWaiting()),
  );
});

/** `caches.keys` lists the oldest first. */
async function dropEarlierBuilds(numKept) {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(earlier.slice(0, Math.max(0, earlier.length - numKept)).map((name) => caches.delete(name)));
}

self.addEventListener('activate', (event) => {
  event.waitUntil(dropEarlierBuilds(maxEarlierBuilds).then(() => self.clients.claim()));
});

// A page sends the address of its script, and is told whether that is of this build.
self.addEventListener('message', (event) => {
  const isCurrent = urls.has(event.data);
  event.ports[0]?.postMessage(isCurrent);
  const isAlone = async () => (await self.clients.matchAll({ includeUncontrolled: true })).length === 1;
  // While a newer worker is being installed, one of the other copies is that worker's.
  const isNewest = () => !self.registration.installing && !self.registration.waiting;
  if (isCurrent) event.waitUntil(isAlone().then((alone) => alone && isNewest() && dropEarlierBuilds(0)));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [url] = request.url.split(/[?#]/);
  if (request.method !== 'GET') return;
  if (url.startsWith(assets)) {
    event.respondWith(caches.match(url, { ignoreVary: true }).then((copy) => copy ?? fetch(request)));
  } else if (urls.has(url)) {
    // With the server gone, so is the file that it had open.
    const copy = async () => (url.endsWith('/opened.json') ? Response.json(null) : caches.match(url, { cacheName }));
    const orCopy = async (response) => (response.status < 400 ? response : ((await copy()) ?? response));
    event.respondWith(fetch(request).then(orCopy, copy));
  }
});
