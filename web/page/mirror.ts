import { makeGridCell } from './grid_cell.ts';
import { has, makers, setAttribute, type Mirrored, type MirrorNode, type Send } from './mirror_elements.ts';
import { linkTabsToPanels } from './tabs.ts';

interface Snapshot {
  /** CSS variables: the zoom, and the theme's colours. */
  style: Record<string, string>;
  nodes: MirrorNode[];
}

interface Entry extends Mirrored {
  send: Send;
  signature: string;
}

/** The first click of a double click may move the controls, and the second must not press what has come under it. */
function ignoreStrayRepeats(root: HTMLElement): void {
  let first: EventTarget | null = null;
  const onClick = (event: MouseEvent): void => {
    if (event.detail <= 1) first = event.target;
    if (event.target === first) return;
    event.stopPropagation();
    event.preventDefault();
  };
  root.addEventListener('click', onClick, true);
}

/** Keeps a transparent DOM element over each control on the canvas. */
export class Mirror {
  private readonly root: HTMLElement;
  private readonly senderFor: (id: number) => Send;
  private readonly entries = new Map<number, Entry>();
  /** Where the focus returns when a dialog closes. */
  private lastFocusOutside: HTMLElement | undefined;

  constructor(root: HTMLElement, senderFor: (id: number) => Send) {
    this.root = root;
    this.senderFor = senderFor;
    ignoreStrayRepeats(root);
    root.addEventListener('focusin', ({ target }) => {
      if (target instanceof HTMLElement && !target.closest('[role=dialog]')) this.lastFocusOutside = target;
    });
  }

  senderOf(element: Element): Send | undefined {
    return [...this.entries.values()].find((entry) => entry.element === element)?.send;
  }

  update(json: string): void {
    if (json === '') return;
    const { style, nodes } = JSON.parse(json) as Snapshot;
    for (const [name, value] of Object.entries(style)) document.documentElement.style.setProperty(name, value);

    const focused = document.activeElement;
    const dialog = focused?.closest<HTMLElement>('[role=dialog]');
    this.removeAllBut(new Set(nodes.map((node) => node.id)));
    const lastChildOf = new Map<number, Element>();
    for (const node of nodes) {
      const { element } = this.refresh(node);
      const parent = this.entries.get(node.parent)?.element ?? this.root;
      const before = lastChildOf.get(node.parent);
      const wanted = before ? before.nextElementSibling : parent.firstElementChild;
      // Moving an element takes its focus away, so only those out of place are touched.
      if (wanted !== element) parent.insertBefore(element, wanted);
      lastChildOf.set(node.parent, element);
    }
    if (focused && !focused.isConnected)
      (dialog?.isConnected ? dialog : this.lastFocusOutside)?.focus({ preventScroll: true });
    linkTabsToPanels(this.root);
    for (const node of nodes) this.obey(node);
  }

  private removeAllBut(ids: Set<number>): void {
    for (const [id, { element }] of this.entries) {
      if (ids.has(id)) continue;
      this.entries.delete(id);
      element.remove();
    }
  }

  private make(node: MirrorNode): Entry {
    const send = this.senderFor(node.id);
    const made = makers[node.role](send);
    if (has(node, 'grid')) makeGridCell(made.element, send, made.commit);
    return { ...made, send, signature: '' };
  }

  private refresh(node: MirrorNode): Entry {
    const entry = this.entries.get(node.id) ?? this.make(node);
    this.entries.set(node.id, entry);
    const signature = JSON.stringify(node);
    // A control that the user has changed goes back to the shell's value if the shell refused the change.
    if (entry.signature === signature && entry.element !== document.activeElement) return entry;
    entry.signature = signature;
    const { element } = entry;
    const [left, top, width, height] = node.box.map((value) => `${value}px`);
    Object.assign(element.style, { left, top, width, height });
    setAttribute(element, 'title', node.hint);
    // Not `disabled`, which would throw the keyboard's focus out of a button that has just been used up.
    setAttribute(element, 'aria-disabled', has(node, 'disabled') && 'true');
    element.toggleAttribute('data-range', has(node, 'range'));
    entry.update(node);
    return entry;
  }

  private obey(node: MirrorNode): void {
    const element = this.entries.get(node.id)?.element;
    if (element && has(node, 'scroll')) element.scrollTop = node.number ?? 0;
    // The shell scrolls to a cell itself, and may mean to stay at the other end of a range.
    if (element && has(node, 'focus')) element.focus({ preventScroll: has(node, 'grid') && has(node, 'range') });
    // As Tab does, so that typing replaces what is there.
    if (element instanceof HTMLInputElement && has(node, 'focus')) element.select();
  }
}
