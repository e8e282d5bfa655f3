/** The package's API, the same in Node and in browsers. */

/** A part list as text or as a file's bytes, in any form that the page reads; or the parts themselves. */
export type List = string | Uint8Array | PartInput[];

export interface PartInput {
  width: number;
  height: number;
  quantity?: number;
  label?: string;
  material?: string;
  rotate?: boolean;
}

export type Unit = 'mm' | 'cm' | 'm' | 'in';

/** Give one of `width`, `sheets` and `stock`. The rest are as on the command line. */
export interface PackOptions {
  width?: number;
  sheets?: { width: number; height: number; count?: number }[];
  /** A list of sheets, as text or as a file's bytes. */
  stock?: string | Uint8Array;
  kerf?: number;
  trim?: number;
  rotate?: boolean;
  guillotine?: boolean;
  stages?: number;
  unit?: Unit;
  method?: 'best' | 'paper' | 'adaptive' | 'roulette' | 'stage1' | 'stage2';
  seconds?: number;
  steps?: number;
  seed?: number;
  workers?: number;
  /** Ends the search early, with the best layout so far. */
  signal?: AbortSignal;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  version: number;
  unit: Unit | null;
  utilisation: number;
  bound: number;
  sheets: {
    width: number;
    height: number;
    material: string;
    parts: (Box & { row: number; label: string; rotated: boolean })[];
    stock?: number;
    offcuts?: Box[];
    cuts?: { board: Box; direction: 'across' | 'along'; measure: number; stage: number }[];
  }[];
  unplaced: { row: number; quantity: number; reason: string }[];
}

export type Format = 'text' | 'json' | 'csv' | 'svg' | 'dxf' | 'html' | 'labels' | 'link' | 'job' | 'list';

export interface Packed {
  layout: Layout;
  /** Rows that were left out, and choices that were not certain. */
  notes: string[];
  render(format: Format): Promise<string>;
}

export interface PartList {
  unit: Unit | null;
  parts: Required<PartInput>[];
  notes: string[];
}

/** What every function rejects with for input that it will not take. The message names the cause. */
export class RefusedInput extends Error {}

export function readParts(list: List): Promise<PartList>;
export function pack(list: List, options: PackOptions): Promise<Packed>;
/** Takes a link, its fragment, or a job file's text. */
export function openLink(link: string): Promise<Packed>;
