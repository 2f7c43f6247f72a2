// Keeps the whole site for use offline, and moves to a new version only when the user agrees, so that no work is lost.

/** The rest of the site is fetched once the first screen, and the timings on it, are done. */
const QUIET_START_MS = 8000;

class Offline {
  newVersion = $state(false);
  private registration: ServiceWorkerRegistration | null = null;

  start(): void {
    // Absent over plain HTTP, where the site works but is not kept.
    if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
    const keep = (): void => void this.register().catch(() => undefined);
    setTimeout(keep, navigator.serviceWorker.controller ? 0 : QUIET_START_MS);
  }

  update(): void {
    const waiting = this.registration?.waiting;
    if (!waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }

  private async register(): Promise<void> {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const notice = (): void => {
      this.newVersion ||= registration.waiting !== null && navigator.serviceWorker.controller !== null;
    };
    const watch = (): void => registration.installing?.addEventListener('statechange', notice);
    this.registration = registration;
    registration.addEventListener('updatefound', watch);
    watch();
    notice();
  }
}

export const offline = new Offline();
