import { showNotice } from '../state/workspace/saving.ts';

/** Long enough for the first screen to have loaded and run. */
const delayMilliseconds = 3000;
const hourMilliseconds = 3_600_000;

/** Asks the service worker whether this page is of its build. If so, it drops the copies that no tab needs any more. */
function isCurrentBuild(worker: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data === true);
    worker.postMessage(import.meta.url, [port2]);
  });
}

async function register(container: ServiceWorkerContainer): Promise<void> {
  container.addEventListener('controllerchange', async () => {
    if (!container.controller || (await isCurrentBuild(container.controller))) return;
    showNotice({
      text: 'There is a new version of Superstep. This tab goes on working until you reload it.',
      action: { title: 'Reload', run: () => location.reload() },
    });
  });
  const registration = await container.register('./offline.js');
  if (container.controller) void isCurrentBuild(container.controller);
  // A browser looks for a new worker only when a page is opened, and a tab may stay open for weeks.
  const update = (): void => void registration.update().catch(() => undefined);
  document.addEventListener('visibilitychange', update);
  setInterval(update, hourMilliseconds);
}

/** Stores the app for use without a network, and offers a new release. Where the browser refuses, it works online as before. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !navigator.serviceWorker) return;
  setTimeout(() => register(navigator.serviceWorker).catch(() => undefined), delayMilliseconds);
}
