import type { Bytes } from '../engine/core.ts';
import type { RecordWrite, StoredRecord } from './database.ts';
import type { Send } from './mirror_elements.ts';

/** What web/bindings/ui_bindings.cpp offers. */
export interface Ui {
  /** Returns false when there is no WebGL 2. */
  start(host: Host, regularFont: Bytes, strongFont: Bytes): boolean;
  /** Runs one frame, and paints it if asked. Returns whether another is wanted. */
  frame(paint: boolean): boolean;
  /** The mirror as JSON, or "" if it has not changed. */
  takeMirror(): string;
  control(id: number, kind: Parameters<Send>[0], value: string): void;
  key(name: string): void;
  /** This holds in a lesson or a presentation. */
  hasClicker(): boolean;
  /** At the saw and in a presentation, where nobody touches the device for minutes. */
  needsScreenOn(): boolean;
  /** The selected cells of the table, for the clipboard. */
  copyCells(): string;
  setPreferences(dark: boolean, reducedMotion: boolean, touch: boolean): void;

  restoreGraphics(): void;
  repaint(): void;
  /** Returns whether all work will outlast the page. */
  saveNow(): boolean;
  hasStarted(): boolean;
  /** `clearsSoon` is for a browser that deletes what a site has stored after a week without a visit. */
  onStoragePromise(isKept: boolean, clearsSoon: boolean): void;
  /** Looks for what other tabs have written while this one slept. */
  refresh(): void;
  putJobInAddress(): void;
  notify(message: string): void;
  openInput(bytes: Bytes, name: string): void;
  arrive(fragment: string, entry: string): void;
  onList(reading: Bytes): void;
  onGeneration(view: Bytes): void;
  onLayout(layout: Bytes): void;
  onSearchEnd(): void;
  onTrial(trial: Bytes): void;
  onShared(link: string, copied: boolean, qrCode: Bytes): void;
  /** `failure` is empty if there was none. */
  onRecordsRead(request: number, records: StoredRecord[], failure: string): void;
  onRecordsWritten(conflicts: string[], failure: string): void;
  /** Another tab has changed the record. */
  onRecordChanged(key: string): void;
  /** Another worker takes over, so the task goes on. */
  onWorkerFailure(reason: string): void;
  onFailure(task: Task, message: string): void;
}

export type Task = 'list' | 'generation' | 'search' | 'experiment' | 'preview' | 'other';

/** What the shell asks of the browser: shell/state/platform.hpp. */
export interface Host {
  wake(): void;
  wakeIn(seconds: number): void;
  chooseFile(): void;
  readList(bytes: Bytes, options: Bytes): void;
  date(): number;
  dateText(date: number, withTime: boolean): string;
  newId(): string;
  readRecords(request: number, prefix: string, withBodies: boolean): void;
  writeRecords(writes: RecordWrite[]): void;
  keepText(inTab: boolean, name: string, text: string): boolean;
  keptText(inTab: boolean, name: string): string;
  keptNames(inTab: boolean, prefix: string): string[];
  showAddress(fragment: string, entry: string, isNewEntry: boolean): void;
  askToKeepStorage(): void;
  seekGeneration(document: Bytes, generation: number): void;
  stopSeeking(): void;
  startSearch(document: Bytes, seconds: number, pieces: number): void;
  startExperiment(experiment: Bytes): void;
  cancel(task: Task): void;
  print(page: Bytes): void;
  download(content: Bytes, fileName: string): void;
  measureText(text: string, size: number, strong: boolean): number;
  renderText(text: string, size: number, strong: boolean, width: number, height: number): Uint8Array;
  share(fragment: string): void;
  writesDecimalCommas(): boolean;
  exportAs(document: Bytes, format: string, fileName: string): void;
  preview(document: Bytes, format: string): void;
}
