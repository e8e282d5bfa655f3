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
  return (value) => (Boolean(value) === when ? [[name, '']] : []);
}

/** For an option that the search or the API itself acts on. */
const notForTheCore = (): OptionList => [];

/** An option that is missing here does not compile. */
const translations: Translations = {
  width: option('width'),
  sheets: (sheets) =>
    sheets.map(({ width, height, count }) => ['sheet', [width, height, count ?? []].flat().join('x')]),
  stock: notForTheCore,
  kerf: option('kerf'),
  trim: option('trim'),
  trimLeft: option('trim-left'),
  trimRight: option('trim-right'),
  trimBottom: option('trim-bottom'),
  trimTop: option('trim-top'),
  band: (band) =>
    typeof band === 'object'
      ? Object.entries(band).map(([name, thickness]) => ['band', `${name}=${thickness}`])
      : [['band', String(band)]],
  rotate: switchedOn('no-rotate', false),
  sheetGrain: option('sheet-grain'),
  guillotine: switchedOn('guillotine'),
  stages: option('stages'),
  firstCut: option('first-cut'),
  prefer: option('prefer'),
  offcutsFirst: switchedOn('offcuts-first'),
  minOffcut: option('min-offcut'),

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

function translate<Name extends keyof Given>(name: Name, value: Given[Name] | undefined): OptionList {
  return value === undefined ? [] : translations[name](value);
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
  ];
}

/** What the core does not check, because it never sees it. */
export function checkPackOptions(options: PackOptions): void {
  if ([options.width, options.sheets?.[0], options.stock].filter((given) => given !== undefined).length !== 1) {
    throw new RefusedInput('give one of width, sheets and stock');
  }
  const seconds = options.seconds ?? 0;
  const steps = options.steps ?? 0;
  const workers = options.workers ?? 1;
  if (!Number.isFinite(seconds) || seconds < 0) throw new RefusedInput('seconds must be a number of 0 or more');
  if (!Number.isInteger(steps) || steps < 0) throw new RefusedInput('steps must be a whole number of 0 or more');
  if (!Number.isInteger(workers) || workers < 1 || workers > 64) throw new RefusedInput('workers must be from 1 to 64');
}
