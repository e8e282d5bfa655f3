import { RefusedInput, type OptionList } from '../engine/core.ts';
import { unknownMemberNotes } from './lists.ts';
import type { PackOptions } from './lowline.js';

/** Turns the API's options into those of the command line, so that the core reads both alike. */

type Given = Required<PackOptions>;
type Translations = { [Name in keyof Given]: (value: Given[Name]) => OptionList };

function option(name: string): (value: string | number | (string | number)[]) => OptionList {
  return (value) => [[name, String(value)]];
}

function repeated(name: string): (values: string[]) => OptionList {
  return (values) => values.map((value) => [name, value]);
}

function switchedOn(name: string, when: boolean = true): (value: boolean) => OptionList {
  // A value from a form or a file of settings may be a text.
  return (value) => ((Boolean(value) && !/^(false|no|off|0)$/i.test(String(value))) === when ? [[name, '']] : []);
}

/** For a value that holds for all, or for some by their names. */
function byName(name: string): (value: number | Record<string, number>) => OptionList {
  return (value) =>
    typeof value === 'object'
      ? Object.entries(value).map(([key, its]) => [name, `${key}=${its}`])
      : [[name, String(value)]];
}

/** Writes `prefix` and the value, or nothing where there is no value. */
function suffix(prefix: string, value: number | undefined): string {
  return value === undefined ? '' : `${prefix}${value}`;
}

function materialOptions(materials: Given['materials']): OptionList {
  return Object.entries(materials).flatMap(([material, rules]) =>
    (['kerf', 'trim', 'oversize'] as const).flatMap((name): OptionList =>
      rules[name] === undefined ? [] : [[name, `${material}=${rules[name]}`]],
    ),
  );
}

/** For an option that the search or the API itself acts on. */
const notForTheCore = (): OptionList => [];

/** An option that is missing here does not compile. */
const translations: Translations = {
  width: option('width'),
  sheets: (sheets) =>
    sheets.map(({ width, height, count }) => ['sheet', [width, height, count ?? []].flat().join('x')]),
  defects: (defects) =>
    defects.map(({ row, x, y, width, height }) => ['defect', `${row}:${x},${y},${width}x${height}`]),
  bars: (bars) =>
    bars.map((bar) => ['bar', `${bar.material ?? ''}=${bar.length}${suffix('x', bar.count)}${suffix('@', bar.price)}`]),
  rolls: (rolls) => rolls.map(({ material, width, price }) => ['roll', `${material}=${width}${suffix('@', price)}`]),
  materials: materialOptions,
  oversize: option('oversize'),
  stock: notForTheCore,
  kerf: option('kerf'),
  trim: option('trim'),
  trimLeft: option('trim-left'),
  trimRight: option('trim-right'),
  trimBottom: option('trim-bottom'),
  trimTop: option('trim-top'),
  band: byName('band'),
  rotate: switchedOn('no-rotate', false),
  sheetGrain: option('sheet-grain'),
  guillotine: switchedOn('guillotine'),
  stages: option('stages'),
  firstCut: option('first-cut'),
  prefer: option('prefer'),
  offcutsFirst: switchedOn('offcuts-first'),
  minOffcut: option('min-offcut'),

  cutPrice: option('cut-price'),
  bandPrice: byName('band-price'),
  bandExtra: option('band-extra'),
  quoteLines: (lines) =>
    lines.map(({ what, quantity, price }) => ['quote-line', `${what ?? ''}=${quantity ?? 1}@${price ?? 0}`]),
  markup: option('markup'),
  currency: option('currency'),
  onlySheet: notForTheCore,

  unit: option('unit'),
  listUnit: option('list-unit'),
  columns: option('columns'),
  decimal: option('decimal'),
  separator: option('separator'),
  encoding: option('encoding'),
  worksheet: option('worksheet'),
  answers: repeated('answer'),
  stockAnswers: repeated('stock-answer'),
  strict: switchedOn('strict'),

  method: option('method'),
  seed: option('seed'),
  seconds: notForTheCore,
  steps: notForTheCore,
  workers: notForTheCore,
  signal: notForTheCore,
  onProgress: notForTheCore,

  placer: option('placer'),
  mutate: option('mutate'),
  population: option('population'),
  generations: option('generations'),
  patience: option('patience'),
  stage1: option('stage1'),
  stage2: option('stage2'),
};

const listsOfObjects = ['sheets', 'defects', 'bars', 'rolls', 'quoteLines'];
const listsOfTexts = ['answers', 'stockAnswers'];

/** The types say all this, but only to those who use them. */
function checkShape(name: string, value: unknown): void {
  const isObject = (it: unknown): boolean => typeof it === 'object' && it !== null;
  if (listsOfObjects.includes(name) && !(Array.isArray(value) && Array.from(value).every(isObject)))
    throw new RefusedInput(`${name} must be an array of objects`);
  if (listsOfTexts.includes(name) && !Array.isArray(value)) throw new RefusedInput(`${name} must be an array of texts`);
  if (value instanceof Map) throw new RefusedInput(`${name} must be a plain object, and not a Map`);
  if (name === 'onProgress' && value !== null && typeof value !== 'function')
    throw new RefusedInput('onProgress must be a function');
  if (name === 'signal' && value !== null && !(isObject(value) && 'aborted' in (value as object)))
    throw new RefusedInput("signal must be an AbortSignal, such as a controller's `signal`");
}

function translate<Name extends keyof Given>(name: Name, value: Given[Name] | undefined): OptionList {
  if (value === undefined || (value === null && name === 'rotate')) return [];
  checkShape(name, value);
  return translations[name](value);
}

export function optionList(options: PackOptions): OptionList {
  return (Object.keys(translations) as (keyof Given)[]).flatMap((name) => translate(name, options[name]));
}

/** A misspelt option would else go unnoticed. It is no refusal, since programs may pass objects that hold more. */
export function unknownOptionNotes(options: PackOptions): string[] {
  const unknown = Object.keys(options).filter((name) => !Object.hasOwn(translations, name));
  return [
    ...unknown.map((name) => `there is no option "${name}", so it was ignored`),
    ...unknownMemberNotes('a sheet', options.sheets ?? [], ['width', 'height', 'count']),
    ...unknownMemberNotes('a bar', options.bars ?? [], ['length', 'count', 'material', 'price']),
    ...unknownMemberNotes('a roll', options.rolls ?? [], ['material', 'width', 'price']),
    ...unknownMemberNotes('a defect', options.defects ?? [], ['row', 'x', 'y', 'width', 'height']),
    ...unknownMemberNotes('a line of the quote', options.quoteLines ?? [], ['what', 'quantity', 'price']),
    ...unknownMemberNotes('a material', Object.values(options.materials ?? {}), ['kerf', 'trim', 'oversize']),
  ];
}

export function checkSheetNumber(sheet: number | undefined): void {
  if (sheet !== undefined && !(Number.isInteger(sheet) && sheet >= 1 && sheet <= 200_000))
    throw new RefusedInput('onlySheet must be a whole number from 1 to 200000');
}

/** What the core does not check, because it never sees it. */
export function checkPackOptions(options: PackOptions): void {
  const kinds = [options.width, options.sheets?.[0], options.stock].filter((given) => given !== undefined).length;
  if (kinds > 1 || (kinds === 0 && !options.bars?.length && !options.rolls?.length)) {
    throw new RefusedInput('give one of width, sheets and stock, or bars or rolls');
  }
  if (options.width !== undefined && options.rolls?.length) throw new RefusedInput('give width or rolls, not both');
  checkSheetNumber(options.onlySheet);
  const seconds = options.seconds ?? 0;
  const steps = options.steps ?? 0;
  const workers = options.workers ?? 1;
  if (!Number.isFinite(seconds) || seconds < 0) throw new RefusedInput('seconds must be a number of 0 or more');
  if (!Number.isInteger(steps) || steps < 0) throw new RefusedInput('steps must be a whole number of 0 or more');
  if (!Number.isInteger(workers) || workers < 1 || workers > 64) throw new RefusedInput('workers must be from 1 to 64');
}
