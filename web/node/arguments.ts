import { parseArgs } from 'node:util';
import type { OptionList } from '../engine/core.ts';
import { commands, type CommandName, type CommandSpec, type OptionSpec } from './usage.ts';

export class UsageError extends Error {}

/** A command's words, checked against its table. What the values mean is for the core to say. */
export class Arguments {
  readonly list: OptionList = [];
  readonly operands: string[] = [];

  constructor(command: CommandName, words: string[]) {
    const { options }: CommandSpec = commands[command];
    const types = Object.entries(options).map(([name, spec]): [string, { type: 'string' | 'boolean' }] => [
      name,
      { type: takesValue(spec) ? 'string' : 'boolean' },
    ]);
    // Not strict, so that a value may start with a minus.
    const { tokens } = parseArgs({ args: words, options: Object.fromEntries(types), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const spec = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
      if (!spec) throw new UsageError(`${command} has no option ${token.rawName}`);
      checkValue(token.rawName, token.value, spec);
      this.list.push([token.name, token.value ?? '']);
    }
  }

  get(name: string): string | undefined {
    return this.list.findLast(([option]) => option === name)?.[1];
  }

  number(name: string): number | undefined {
    const text = this.get(name);
    if (text === undefined) return undefined;
    if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new UsageError(`--${name}: "${text}" is not a number of 0 or more`);
    return Number(text);
  }

  /** The command's one FILE or LINK. */
  operand(name: string): string {
    const [first, second] = this.operands;
    if (first === undefined) throw new UsageError(`${name} is missing`);
    if (second !== undefined) throw new UsageError(`there is one ${name}, so "${second}" is one too many`);
    return first;
  }

  need(...names: string[]): void {
    if (names.every((name) => this.get(name) === undefined))
      throw new UsageError(`--${names.join(' or --')} is missing`);
  }

  allowOneOf(...names: string[]): void {
    const given = names.filter((name) => this.get(name) !== undefined);
    if (given.length > 1) throw new UsageError(`--${given.join(' and --')} cannot be given together`);
  }
}

function takesValue(spec: OptionSpec): boolean {
  return spec.value !== undefined || spec.choices !== undefined;
}

function checkValue(option: string, value: string | undefined, spec: OptionSpec): void {
  if (!takesValue(spec)) {
    if (value !== undefined) throw new UsageError(`${option} takes no value`);
    return;
  }
  if (value === undefined || value.startsWith('--')) throw new UsageError(`${option} needs a value`);
  if (spec.choices && !spec.choices.includes(value)) {
    throw new UsageError(`${option}: "${value}" is not one of ${spec.choices.join(', ')}`);
  }
  if (spec.range && !(/^\d+$/.test(value) && Number(value) >= spec.range[0] && Number(value) <= spec.range[1])) {
    throw new UsageError(`${option}: "${value}" is not a whole number from ${spec.range.join(' to ')}`);
  }
}
