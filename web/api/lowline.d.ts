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
  /** The side that must run along the stock's grain. */
  grain?: 'width' | 'height' | null;
  /** The name of each edge's band. Left and right are as long as the part's height. */
  edges?: Partial<Record<'left' | 'right' | 'bottom' | 'top', string | null>>;
  /** A bar is only cut to length. Its height is that length, and its width may be 0. */
  kind?: 'panel' | 'bar';
  /** The cabinet or assembly that it belongs to. */
  group?: string;
  /** The name of the parts that it is matched with for grain. */
  match?: string;
}

export type Unit = 'mm' | 'cm' | 'm' | 'in';

/** How to read a list, where its own words do not say. Each is as on the command line. */
export interface ReadOptions {
  /** The job's unit; a list in another is converted. */
  unit?: Unit;
  /** The unit of the list's bare numbers, whatever its headings say. */
  listUnit?: Unit;
  /** What each column is: 'width', 'height', 'quantity', 'label', 'ignore', ... */
  columns?: string[];
  decimal?: 'point' | 'comma';
  separator?: 'comma' | 'semicolon' | 'tab' | 'bar' | 'space' | 'colon';
  encoding?: string;
  /** It is counted from 1. */
  worksheet?: number;
  /** Settle doubts: each is the `answer` of one of a doubt's choices, such as 'column-4=quantity'. */
  answers?: string[];
  /** Refuses a list that leaves a doubt. */
  strict?: boolean;
}

/** What a person must confirm, because another reading of the list is plausible and would change what is cut. */
export interface Doubt {
  question: string;
  /** The words of the first choice, which the parts follow. */
  taken: string;
  choices: { answer: string; words: string }[];
  /** The lines of the list that it is about, if any. */
  lines: number[];
}

/** The shares of selection, crossover, exchange mutation and rotation mutation, which sum to 1. */
export type Factors = [ps: number, pc: number, pme: number, pmr: number];

/** Only the genetic methods take these. */
export interface GeneticOptions {
  placer?: 'front-line' | 'bottom-left' | 'improved-bottom-left';
  mutate?: 'all' | 'rest';
  population?: number;
  generations?: number;
  patience?: number;
  stage1?: Factors;
  stage2?: Factors;
}

export interface Progress {
  /** The share of the seconds or the steps that is used, from 0 to 1. */
  done: number;
  steps: number;
  /** Of the best layout so far, from 0 to 1. */
  utilisation: number;
  /** Such as "59 pieces · height 324 · 98.74 %". */
  summary: string;
}

/** Give one of `width`, `sheets` and `stock`. The rest are as on the command line. */
export interface PackOptions extends ReadOptions, GeneticOptions {
  width?: number;
  sheets?: { width: number; height: number; count?: number }[];
  /** No part may cover these. `row` counts the sheets of the stock from 1, and such a row is one sheet. */
  defects?: (Box & { row: number })[];
  /** The lengths in stock for parts that are bars. They go alone, or with any other stock. */
  bars?: { length: number; count?: number; material?: string; price?: number }[];
  /** Materials that are cut from a roll. The price is of a metre, or of a foot for a job in inches. */
  rolls?: { material: string; width: number; price?: number }[];
  /** By name: what a material needs in place of the job's own settings. */
  materials?: Record<string, { kerf?: number; trim?: number; oversize?: number }>;
  /** Each panel is cut so much larger in both directions, and each bar so much longer. */
  oversize?: number;
  /** A list of sheets, as text or as a file's bytes. */
  stock?: string | Uint8Array;
  /** Like `answers`, for the list of sheets. */
  stockAnswers?: string[];
  kerf?: number;
  trim?: number;
  /** One edge's trim, in place of `trim`. */
  trimLeft?: number;
  trimRight?: number;
  trimBottom?: number;
  trimTop?: number;
  /** The thickness to take off a part for each banded edge: of every band, or by name, with '' for all others. */
  band?: number | Record<string, number>;
  rotate?: boolean;
  /** The side of the stock that its grain runs along. */
  sheetGrain?: 'long' | 'width' | 'height' | 'none';
  guillotine?: boolean;
  stages?: number;
  /** The direction of the first stage of cuts. Without `stages`, there are three. */
  firstCut?: 'across' | 'along';
  /** Among guillotine layouts of equal cost: the fewest stages and cuts, which is the default, or the largest offcut. */
  prefer?: 'cuts' | 'offcut';
  /** The shortest side of a leftover worth keeping. */
  minOffcut?: number;
  /** Uses up the offcuts in stock, even where they save no new sheet. */
  offcutsFirst?: boolean;
  cutPrice?: number;
  /** Of a metre, or of a foot for a job in inches: for every band, or by name, with '' for all others. */
  bandPrice?: number | Record<string, number>;
  /** The band that each banded edge uses up beyond its length. */
  bandExtra?: number;
  quoteLines?: { what: string; quantity?: number; price?: number }[];
  /** This is a percentage of the whole quote. */
  markup?: number;
  currency?: string;
  /** Makes `render` give this sheet alone as svg, dxf and csv. It is counted from 1. */
  onlySheet?: number;
  method?: 'best' | 'paper' | 'adaptive' | 'roulette' | 'stage1' | 'stage2' | 'random' | 'hill' | 'anneal';
  seconds?: number;
  steps?: number;
  seed?: number;
  workers?: number;
  /** Ends the search early, with the best layout so far. If there is none yet, the call rejects with RefusedInput. */
  signal?: AbortSignal;
  /** Called from the first layout on, about ten times a second for each worker. Several workers report more often at first. */
  onProgress?: (progress: Progress) => void;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Cut {
  board: Box;
  direction: 'across' | 'along';
  measure: number;
  stage: number;
}

export interface Bar {
  length: number;
  material: string;
  stock: number;
  parts: { row: number; label: string; x: number; length: number }[];
  offcuts: { x: number; length: number }[];
}

export interface Quote {
  /** What has no price has null for its price and its amount, and adds nothing to the total. */
  lines: {
    what: string;
    quantity: number;
    price: number | null;
    amount: number | null;
    unit: 'm' | 'ft' | null;
    section: 'to buy' | 'in stock' | 'banding' | 'work';
  }[];
  subtotal: number;
  /** This is an amount of money. */
  markup: number;
  total: number;
  currency: string | null;
}

/** A `row` counts the parts that `readParts` gives, from 1. Those with a quantity of 0 are not among them. */
export interface Layout {
  version: number;
  unit: Unit | null;
  /** This, the bound and the costs leave the bars out. The quote has what all costs together. */
  utilisation: number;
  /** Proven: no layout is lower, or uses fewer sheets. */
  bound: number;
  /** On sheets: the price of those used, or their area where the stock has no prices. */
  cost?: number;
  /** Proven: no layout costs less. */
  cost_bound?: number;
  /** On sheets, or with banded parts: the finished lengths of the banded edges. */
  banding?: { name: string; length: number }[];
  /** The best that was found with fewer stages of cuts. Ask for one with the option `stages`. */
  stage_choices?: { stages: number; sheets: number; cuts: number; cost: number }[];
  sheets: {
    width: number;
    height: number;
    material: string;
    parts: (Box & { row: number; label: string; rotated: boolean })[];
    stock?: number;
    offcuts?: Box[];
    defects?: Box[];
    /** It is the used length of a roll, in a job that has sheets too. */
    roll?: true;
    /** These come first, and have the stage 0. */
    trim_cuts?: Cut[];
    cuts?: Cut[];
  }[];
  /** These two are there if any part is a bar. No layout uses fewer than `bar_bound`. */
  bars?: Bar[];
  bar_bound?: number;
  /** It is there once anything has a price. */
  quote?: Quote;
  unplaced: { row: number; quantity: number; reason: string }[];
}

export type Format =
  | 'text'
  | 'json'
  | 'csv'
  | 'svg'
  | 'dxf'
  | 'html'
  | 'labels'
  | 'labels-a4'
  | 'labels-letter'
  | 'link'
  | 'job'
  | 'list'
  | 'stock'
  | 'csv-semicolon'
  | 'list-semicolon'
  | 'stock-semicolon'
  | 'csv-semicolon-point'
  | 'list-semicolon-point'
  | 'stock-semicolon-point'
  | 'quote';

export interface Packed {
  layout: Layout;
  /** Rows that were left out, and choices that were not certain. */
  notes: string[];
  /** Of the list of parts, and then of the list of sheets. */
  doubts: Doubt[];
  render(format: Format): Promise<string>;
  /** One sheet alone, with its corner at the origin. It is counted from 1. */
  renderSheet(format: 'svg' | 'dxf' | 'csv', sheet: number): Promise<string>;
  /** A zip file with a drawing for each sheet. */
  zip(format: 'svg' | 'dxf'): Promise<Uint8Array>;
}

export interface PartList {
  unit: Unit | null;
  parts: Required<PartInput>[];
  notes: string[];
  doubts: Doubt[];
  /** Such as "3 parts, 6 pieces, 1 material, in mm; the largest is 600 × 400". */
  understood: string;
}

/** What every function rejects with for input that it will not take. The message names the cause. */
export class RefusedInput extends Error {}

/** What every function rejects with when Lowline itself fails, if only in one worker. */
export class PackerFailure extends Error {
  /** From `pack`: the last checked layout, if there is one. */
  packed: Packed | undefined;
}

export function readParts(list: List | ArrayBuffer, options?: ReadOptions): Promise<PartList>;
/** Without options it can be the callback of `map`. */
export function readParts(list: List | ArrayBuffer): Promise<PartList>;
export function pack(list: List | ArrayBuffer, options: PackOptions): Promise<Packed>;
/** Takes a link, its fragment, or a job file's text. */
export function openLink(link: string): Promise<Packed>;
