import { messageOf } from '../engine/core.ts';

type Notify = (notice: string) => void;

async function installServiceWorker(notify: Notify): Promise<void> {
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (controlled) notify('A new version of Lowline is ready. Reload when you like; your job stays.');
    controlled = true;
  });
  const { installing, active } = await serviceWorker.register('sw.js');
  // An update that fails leaves the build before it in place, and is tried again on the next visit.
  if (!installing || active) return;
  await new Promise((changed) => installing.addEventListener('statechange', changed, { once: true }));
  if (installing.state === 'redundant') throw new Error('some of its files did not arrive whole.');
}

/** The single file has no manifest, and needs no cache. */
export function keepOffline(notify: Notify): void {
  if (!document.querySelector('link[rel=manifest]') || !('serviceWorker' in navigator)) return;
  installServiceWorker(notify).catch((error: unknown) =>
    notify(`Lowline works, but cannot keep itself for use offline: ${messageOf(error)}`),
  );
}
