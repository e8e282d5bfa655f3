import type { Ui } from './ui.ts';

/** Draws frames only while something is happening. */
export class Frames {
  private readonly ui: Ui;
  private readonly afterFrame: () => void;
  private requested = false;
  private running = false;
  private timer: number | undefined;

  constructor(ui: Ui, afterFrame: () => void) {
    this.ui = ui;
    this.afterFrame = afterFrame;
  }

  wake(): void {
    if (this.requested) return;
    this.requested = true;
    requestAnimationFrame(() => this.paint());
  }

  wakeIn(seconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.wake(), seconds * 1000);
  }

  /**
   * Tells the shell of an event, and lets it act at once: browsers allow the file chooser and the clipboard only
   * while a click is being handled, and the mirror must be true before the next event arrives.
   */
  tell(event: (ui: Ui) => void): void {
    if (this.running) {
      // Updating the mirror can itself cause events, such as the blur of a removed field.
      queueMicrotask(() => this.tell(event));
      return;
    }
    event(this.ui);
    this.run(false);
    this.wake();
  }

  private paint(): void {
    this.requested = false;
    if (this.run(true)) this.wake();
  }

  private run(paint: boolean): boolean {
    this.running = true;
    try {
      // The first frame acts on what happened, and the second shows it.
      this.ui.frame(false);
      const again = this.ui.frame(paint);
      this.afterFrame();
      return again;
    } finally {
      this.running = false;
    }
  }
}
