/** What a cell of a table does besides editing its value. shell/panels/table/grid_input.cpp acts on the gestures. */

import { letterOf } from './keyboard.ts';

export type Gesture = 'focus' | 'point' | 'extend' | 'move' | 'grow' | 'fill' | 'clear' | 'paste';
type SendGesture = (kind: Gesture, value: string) => void;

const directions: Record<string, string> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

/** Whether the cell is one of several that are selected. */
function isInRange(cell: EventTarget | null): boolean {
  return cell instanceof HTMLElement && cell.hasAttribute('data-range');
}

/** Left and right leave a field only from that end of its text. */
function leavesText(cell: HTMLElement, direction: string): boolean {
  if (!(cell instanceof HTMLInputElement) || isInRange(cell)) return true;
  if (direction === 'left') return cell.selectionStart === 0;
  return direction !== 'right' || cell.selectionEnd === cell.value.length;
}

function isWhollySelected(cell: HTMLElement): boolean {
  return !(cell instanceof HTMLInputElement) || (cell.selectionStart === 0 && cell.selectionEnd === cell.value.length);
}

function gestureOf(event: KeyboardEvent, cell: HTMLElement): [Gesture, string] | undefined {
  const direction = directions[event.key];
  const isEdited = cell.dataset['edited'] !== undefined;
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (letterOf(event) === 'd') return ['fill', ''];
    if (direction !== 'up' && direction !== 'down') return undefined;
    return [event.shiftKey ? 'grow' : 'move', direction === 'up' ? 'first' : 'last'];
  }
  if (event.key === 'Enter' && cell instanceof HTMLInputElement) return ['move', event.shiftKey ? 'up' : 'enter'];
  if ((event.key === 'Delete' || event.key === 'Backspace') && isInRange(cell) && !isEdited) return ['clear', ''];
  if (direction === undefined || !leavesText(cell, direction)) return undefined;
  if (!event.shiftKey) return ['move', direction];
  // Sideways, Shift first selects the cell's own text.
  const isUpright = direction === 'up' || direction === 'down';
  return isUpright || isInRange(cell) || isWhollySelected(cell) ? ['grow', direction] : undefined;
}

/** `commit` hands in what has been typed, which comes before any gesture. */
export function makeGridCell(cell: HTMLElement, send: SendGesture, commit?: () => void): void {
  cell.setAttribute('data-cell', '');
  cell.addEventListener('focus', () => send('focus', ''));
  let hadFocus = false;
  // As in a spreadsheet, typing after one click replaces the cell. A second click puts the caret into its text.
  cell.addEventListener('click', () => {
    if (!hadFocus && cell === document.activeElement && cell instanceof HTMLInputElement) cell.select();
  });
  cell.addEventListener('mousedown', (event) => {
    hadFocus = cell === document.activeElement;
    // The focus stays on the first corner of the range.
    if (event.shiftKey && document.activeElement !== cell) event.preventDefault();
    send(event.shiftKey ? 'extend' : 'point', '');
  });
  cell.addEventListener('mouseenter', ({ buttons }) => {
    if (buttons === 1 && document.activeElement?.matches('[data-cell]:active')) send('extend', '');
  });
  cell.addEventListener('keydown', (event) => {
    const gesture = gestureOf(event, cell);
    if (!gesture) return;
    event.preventDefault();
    event.stopPropagation();
    commit?.();
    send(...gesture);
  });
}

/** The browser sends these events to the page, and not to the cell, unless the cell is a field. */
export function listenToClipboard(copyCells: () => string, sendFrom: (cell: Element) => SendGesture | undefined): void {
  const copy = (event: ClipboardEvent): void => {
    const cell = document.activeElement;
    if (!cell || !isInRange(cell)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', copyCells());
    if (event.type === 'cut') sendFrom(cell)?.('clear', '');
  };
  const paste = (event: ClipboardEvent): void => {
    const cell = document.activeElement;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!(cell instanceof HTMLElement) || !cell.hasAttribute('data-cell') || text === '') return;
    if (cell instanceof HTMLInputElement && !isInRange(cell) && !/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    delete cell.dataset['edited'];
    sendFrom(cell)?.('paste', text);
  };
  document.addEventListener('copy', copy);
  document.addEventListener('cut', copy);
  document.addEventListener('paste', paste, true);
}
