/** Long enough for the first screen to have loaded and run. */
const delayMilliseconds = 3000;

/** Stores the app for use without a network. Where the browser refuses, it works online as before. */
export function keepOffline(): void {
  if (!import.meta.env.PROD) return;
  setTimeout(() => navigator.serviceWorker?.register('./offline.js').catch(() => undefined), delayMilliseconds);
}
