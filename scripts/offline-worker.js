// The service worker. `build` is written above this text when the app is built. It keeps a copy of the app's own files
// and nothing else, and asks the network first, so a new release shows at once.
const prefix = `superstep ${self.registration.scope} `;
const cacheName = prefix + build.version;
const urls = new Set(build.files.map((file) => new URL(file, self.location).href));

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(cacheName)
      .then((cache) => cache.addAll([...urls]))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener('activate', (event) => {
  const dropOlder = (names) =>
    Promise.all(
      names.filter((name) => name.startsWith(prefix) && name !== cacheName).map((name) => caches.delete(name)),
    );
  event.waitUntil(
    caches
      .keys()
      .then(dropOlder)
      .then(() => self.clients.claim()),
  );
});

self.addEventListener('fetch', (event) => {
  const [url] = event.request.url.split(/[?#]/);
  if (event.request.method !== 'GET' || !urls.has(url)) return;
  // With the server gone, so is the file that it had open.
  const copy = () => (url.endsWith('/opened.json') ? Response.json(null) : caches.match(url, { cacheName }));
  event.respondWith(fetch(event.request).catch(copy));
});
