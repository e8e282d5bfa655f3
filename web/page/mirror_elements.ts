import type { Gesture } from './grid_cell.ts';
import { fitPreview, previewElement } from './preview.ts';
import { moveAmongTabs } from './tabs.ts';

/** One control, text or container, as shell/ui/mirror.cpp reports it. */
export interface MirrorNode {
  id: number;
  parent: number;
  role: keyof typeof makers;
  name: string;
  /** Left, top, width and height, from the parent's content. */
  box: [number, number, number, number];
  value?: string;
  hint?: string;
  options?: string[];
  /** A slider's or progress bar's value and its greatest; a scroller's wanted offset and its content's height. */
  number?: number;
  most?: number;
  /**
   * disabled, on, off, invalid, right, decimal, grid, range, untabbed, live, once, wrap, grip, busy, focus, scroll,
   * open, closed.
   */
  flags?: string[];
}

export type Send = (kind: 'activate' | 'scroll' | Gesture, value: string) => void;

export interface Mirrored {
  element: HTMLElement;
  update(node: MirrorNode): void;
  /** Hands in what has been typed. */
  commit?: () => void;
}

export function has(node: MirrorNode, flag: string): boolean {
  return node.flags?.includes(flag) ?? false;
}

export function setAttribute(element: Element, name: string, value: string | undefined | false): void {
  if (value === undefined || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

function text(element: HTMLElement): Mirrored {
  element.classList.add('text');
  return { element, update: (node) => setText(element, node.name) };
}

/** While it changes several times a second, it is silent. It is written again at the end, so that this is read out. */
function status(): Mirrored {
  const element = create('div', { role: 'status', class: 'text' });
  return {
    element,
    update(node: MirrorNode): void {
      const wasBusy = element.hasAttribute('aria-busy');
      setAttribute(element, 'aria-busy', has(node, 'busy') && 'true');
      setAttribute(element, 'aria-live', has(node, 'busy') && 'off');
      if (wasBusy && !has(node, 'busy')) element.replaceChildren(node.name);
      else setText(element, node.name);
    },
  };
}

function named(element: HTMLElement, update?: (node: MirrorNode) => void): Mirrored {
  return {
    element,
    update(node: MirrorNode): void {
      setAttribute(element, 'aria-label', node.name || undefined);
      update?.(node);
    },
  };
}

function container(tag: 'div' | 'header' | 'main', role?: string): Mirrored {
  return named(create(tag, { class: 'container', ...(role && { role }) }));
}

function button(send: Send, role?: string): Mirrored {
  const element = create('button', { type: 'button', ...(role && { role }) });
  let ignoresRepeats = false;
  element.addEventListener(
    'click',
    ({ detail, shiftKey }) => (ignoresRepeats && detail > 1) || send('activate', shiftKey ? 'shift' : ''),
  );
  if (role === 'tab') element.addEventListener('keydown', (event) => moveAmongTabs(event, element));
  return {
    element,
    update(node: MirrorNode): void {
      setText(element, node.name);
      ignoresRepeats = has(node, 'once');
      const state = (yes: string, no: string): string | false => (has(node, yes) ? 'true' : has(node, no) && 'false');
      setAttribute(element, role === 'tab' ? 'aria-selected' : 'aria-pressed', state('on', 'off'));
      setAttribute(element, 'aria-expanded', state('open', 'closed'));
      element.tabIndex = has(node, 'untabbed') || (role === 'tab' && !has(node, 'on')) ? -1 : 0;
      element.classList.toggle('grip', has(node, 'grip'));
    },
  };
}

/** While it has the focus, the browser's own field shows and edits the text; otherwise the canvas shows it. */
function field(send: Send, element: HTMLInputElement | HTMLTextAreaElement): Mirrored {
  let shown = '';

  let isLive = false;
  const commit = (): void => {
    if (element.dataset['edited'] === undefined) return;
    delete element.dataset['edited'];
    const entered = element.value;
    send('activate', entered);
    // The shell may keep its value, as when "400.0" is typed over 400.
    queueMicrotask(() => element.dataset['edited'] === undefined && element.value !== shown && (element.value = shown));
  };
  element.spellcheck = false;
  element.autocomplete = 'off';
  element.addEventListener('input', () => {
    element.dataset['edited'] = '';
    if (isLive) commit();
  });
  element.addEventListener('blur', commit);
  element.onkeydown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && element instanceof HTMLInputElement) {
      // The entry may take the field away, and the key must not press what gets the focus then.
      event.preventDefault();
      commit();
    }

    // Esc also closes a panel, which must not cost a whole paragraph.
    if (event.key === 'Escape' && element instanceof HTMLTextAreaElement) commit();
    if (event.key === 'Escape' && element.dataset['edited'] !== undefined) {
      delete element.dataset['edited'];
      element.value = shown;
      event.stopPropagation();
    }
  };
  const mirrored = named(element, (node) => {
    shown = node.value ?? '';

    isLive = has(node, 'live');
    if (element.dataset['edited'] === undefined && element.value !== shown) element.value = shown;
    element.style.textAlign = has(node, 'right') ? 'right' : '';
    if (element instanceof HTMLTextAreaElement) element.wrap = has(node, 'wrap') ? 'soft' : 'off';
    setAttribute(element, 'inputmode', has(node, 'decimal') && 'decimal');
    setAttribute(element, 'aria-invalid', has(node, 'invalid') && 'true');
  });
  return { ...mirrored, commit };
}

function checkbox(send: Send): Mirrored {
  const element = create('input', { type: 'checkbox' });
  element.addEventListener('change', () => send('activate', ''));
  return named(element, (node) => (element.checked = has(node, 'on')));
}

/** Keys pass over the choices between, so what they reach is chosen only by Enter, or on leaving. */
function select(send: Send): Mirrored {
  const element = create('select');
  let shown = 0;
  let inKey = false;
  const commit = (): void => {
    delete element.dataset['edited'];
    if (element.selectedIndex !== shown) send('activate', String(element.selectedIndex));
  };
  element.addEventListener('change', () => (inKey ? (element.dataset['edited'] = '') : commit()));
  element.addEventListener('blur', () => element.dataset['edited'] === undefined || commit());
  element.addEventListener('keydown', (event) => {
    if (element.dataset['edited'] !== undefined && (event.key === 'Enter' || event.key === 'Escape')) {
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') element.selectedIndex = shown;
      return commit();
    }
    inKey = true;
    setTimeout(() => (inKey = false));
  });
  return named(element, ({ options = [], number = 0 }) => {
    if (options.length !== element.length || options.some((option, index) => option !== element.item(index)?.label)) {
      element.replaceChildren(...options.map((option) => new Option(option)));
    }
    shown = number;
    if (element.dataset['edited'] === undefined) element.selectedIndex = number;
  });
}

function slider(send: Send): Mirrored {
  const element = create('input', { type: 'range', min: '0' });
  element.addEventListener('input', () => send('activate', element.value));
  return named(element, (node) => {
    element.max = String(node.most ?? 0);
    element.value = String(node.number ?? 0);
    setAttribute(element, 'aria-valuetext', node.value);
  });
}

function progress(): Mirrored {
  const element = create('div', { role: 'progressbar', class: 'text' });
  return named(element, (node) => setAttribute(element, 'aria-valuenow', String(node.number ?? 0)));
}

/** The browser does the scrolling, so wheels, fingers and the focus all behave as they do on any page. */
function scroller(send: Send): Mirrored {
  const element = create('div', { role: 'group', class: 'scroller' });
  element.addEventListener('scroll', () => send('scroll', String(element.scrollTop)));
  return named(element, (node) => {
    element.style.setProperty('--content', String(node.most ?? 0));
    // The keyboard stops at it only while it has something to scroll.
    setAttribute(element, 'tabindex', has(node, 'on') && '0');
  });
}

/** Each option is a row with tabs between its cells; the first holds the headings. */
function table(): Mirrored {
  const element = create('table');
  return named(element, ({ options = [] }) => {
    element.replaceChildren();
    options.forEach((text, row) => {
      const cells = text
        .split('\t')
        .map((cell) => Object.assign(create(row === 0 ? 'th' : 'td'), { textContent: cell }));
      element.insertRow().append(...cells);
    });
  });
}

function preview(): Mirrored {
  previewElement.setAttribute('role', 'figure');
  return named(previewElement, ({ box }) => fitPreview(box[2]));
}

export const makers = {
  table,
  preview,
  banner: (): Mirrored => container('header'),
  main: (): Mirrored => container('main'),
  region: (): Mirrored => container('div', 'region'),
  group: (): Mirrored => container('div', 'group'),
  tablist: (): Mirrored => container('div', 'tablist'),
  tabpanel: (): Mirrored => container('div', 'tabpanel'),
  dialog: (): Mirrored => named(create('div', { role: 'dialog', tabindex: '-1' })),
  scroller,
  title: (): Mirrored => text(create('h1')),
  heading: (): Mirrored => text(create('h2')),
  text: (): Mirrored => text(create('p')),
  status,
  alert: (): Mirrored => text(create('div', { role: 'alert' })),
  notice: (): Mirrored => text(create('p', { 'aria-live': 'polite' })),
  image: (): Mirrored => named(create('div', { role: 'img', class: 'text' })),
  progress,
  button: (send: Send): Mirrored => button(send),
  tab: (send: Send): Mirrored => button(send, 'tab'),
  textbox: (send: Send): Mirrored => field(send, create('input', { type: 'text' })),
  textarea: (send: Send): Mirrored => field(send, create('textarea')),
  checkbox,
  select,
  slider,
};
