/** Keeps the screen from going dark while that is wanted, where the browser allows it. */
export class WakeLock {
  private isWanted = false;
  private isAsking = false;
  private lock: WakeLockSentinel | undefined;

  constructor() {
    // A hidden page loses its lock, and Safari grants another only after a tap.
    for (const type of ['visibilitychange', 'click']) document.addEventListener(type, () => void this.follow());
  }

  want(isWanted: boolean): void {
    if (isWanted === this.isWanted) return;
    this.isWanted = isWanted;
    void this.follow();
  }

  private async follow(): Promise<void> {
    if (this.isAsking || !('wakeLock' in navigator)) return;
    if (this.isWanted && !document.hidden && this.lock?.released !== false) {
      this.isAsking = true;
      // A device that saves power refuses, and its screen then dims as its owner has chosen.
      this.lock = await navigator.wakeLock.request('screen').catch(() => undefined);
      this.isAsking = false;
    }
    if (!this.isWanted && this.lock?.released === false) await this.lock.release();
  }
}
