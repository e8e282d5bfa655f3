/** Bytes that only C++ reads. */
export type Bytes = Uint8Array<ArrayBuffer>;
export type OptionList = [name: string, value: string][];

export interface Found {
  layout: Bytes;
  /** From the core's objective: the better layout's key sorts first. */
  sortKey: string;
  utilisation: number;
  summary: string;
}

export interface Progress {
  steps: number;
  finished: boolean;
  /** There when the solver's best has changed. */
  found?: Found;
  /** For the other workers of the search: bounds, and patterns that were of use. */
  findings?: Bytes;
}

export type LateModule = 'reader' | 'searcher' | 'writer';

/** The functions of web/bindings/reader_bindings.cpp. */
export interface Reader {
  readList(file: Bytes, options: OptionList): Bytes;
  readObjects(parts: string[][], options: OptionList): Bytes;
  examineList(file: Bytes, options: Bytes): Bytes;
  makeDocument(parts: Bytes, stock: Bytes | null, options: OptionList): Bytes;
  optionNotes(document: Bytes, options: OptionList): string[];
  openDocument(link: Bytes): Bytes;
  makeExperiment(document: Bytes | null, options: OptionList): Bytes;
}

/** The functions of web/bindings/writer_bindings.cpp. */
export interface Writer {
  listJson(reading: Bytes): Bytes;
  listFindings(reading: Bytes): { understood: string; notes: string[]; doubtsText: string; doubtsJson: string };
  render(document: Bytes, format: string, onlySheet?: number): Bytes;
  renderEachSheet(document: Bytes, format: string): { name: string; content: Bytes }[];
  describe(document: Bytes): { generations: number; hasBars: boolean; questions: string[]; unplaced: string[] };
  renderResults(experiment: Bytes, trials: Bytes[], format: string): Bytes;
}

/** The functions of web/bindings/searcher_bindings.cpp. */
export interface Searcher {
  startSearch(document: Bytes, genetic: boolean, worker: number, workers: number): null;
  advanceSearch(untilSteps: number, milliseconds: number, offered: Bytes | null, findings: Bytes[]): Progress;
  countTrials(experiment: Bytes): number;
  runTrial(experiment: Bytes, index: number): Bytes;
}

/** Those, and the functions of web/bindings/core_bindings.cpp. */
export interface Core extends Reader, Searcher, Writer {
  place(document: Bytes, order: string): Bytes;
  addLayout(document: Bytes, layout: Bytes, generation: number | null): Bytes;

  seekGeneration(document: Bytes, generation: number, milliseconds: number): { generation: number; view: Bytes } | null;
}

/** A worker is sent its WebAssembly, and then calls, which it answers in order. */
export type Request = { wasm: Bytes; module?: LateModule } | { name: keyof Core; args: unknown[] };
export type Outcome = { value: unknown } | { refused: string } | { failed: string };

/** Input that Lowline will not take. The message names the cause. */
export class RefusedInput extends Error {
  override name = 'RefusedInput';
}

/** A worker died or failed. Another may do better. */
export class WorkerLost extends Error {
  override name = 'WorkerLost';
}

/** A worker was ended on purpose, with a call still open. That is no failure. */
export class WorkerStopped extends Error {
  override name = 'WorkerStopped';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
