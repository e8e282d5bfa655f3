const movingKeys = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', ' '];
const editingKeys = ['n', 'p', 'r', 's', 'm'];

/** A key of another script than the Latin one counts as the Latin letter at its place, as the system's shortcuts do. */
export function letterOf({ key, code }: KeyboardEvent): string {
  const isOtherScript = /^[^\p{Script=Latin}\p{Script=Common}]$/u.test(key) && code.startsWith('Key');
  return (isOtherScript ? code.slice('Key'.length) : key).toLowerCase();
}

/** Keys that an input method has taken, such as the Enter that chooses a word, reach none of the page's listeners. */
function leaveComposingKeysAlone(): void {
  const onKey = (event: KeyboardEvent): void => {
    // Safari ends the composition before it sends its last key, and only this code then tells of it.
    if (event.isComposing || event.keyCode === 229) event.stopImmediatePropagation();
  };
  addEventListener('keydown', onKey, true);
}

/** The name of the shell's shortcut for this key, unless the browser or the focused control has a use for it. */
function shortcutOf(event: KeyboardEvent): string | undefined {
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  if (event.altKey) return undefined;
  const letter = letterOf(event);
  if (event.ctrlKey || event.metaKey) {
    if (letter === 'p' && !event.shiftKey) {
      // An entry that is being typed belongs to what is printed.
      target.blur();
      return 'Print';
    }
    if (target.dataset['edited'] !== undefined) return undefined;
    if (letter === 'z') return event.shiftKey ? 'Redo' : 'Undo';
    return letter === 'y' && event.ctrlKey ? 'Redo' : undefined;
  }
  if (event.key === 'Escape') return event.key;
  if (target.matches('input, textarea, select') || (event.key === ' ' && target.matches('button'))) return undefined;
  if (target.matches('.scroller') && /^( |Page|ArrowUp|ArrowDown)/.test(event.key)) return undefined;
  if (editingKeys.includes(letter)) return letter;
  return movingKeys.includes(event.key) ? event.key : undefined;
}

/** Returns whether the open dialog had more to show in that direction. */
function scrollDialog(direction: number): boolean {
  const scrollers = [...document.querySelectorAll('[role=dialog] .scroller[tabindex]')];
  return scrollers.some((scroller) => {
    const before = scroller.scrollTop;
    scroller.scrollTop += direction * 0.8 * scroller.clientHeight;
    return scroller.scrollTop !== before;
  });
}

/** Page Down and Page Up scroll an open dialog. Beyond that, while `hasClicker` holds, they are the shell's, whatever has the focus. */
export function listenForKeys(onKey: (name: string) => void, hasClicker: () => boolean): void {
  const takeClick = (event: KeyboardEvent): void => {
    if ((event.key !== 'PageDown' && event.key !== 'PageUp') || event.ctrlKey || event.metaKey) return;
    const hasScrolled = scrollDialog(event.key === 'PageDown' ? 1 : -1);
    if (!hasScrolled && !hasClicker()) return;
    event.preventDefault();
    event.stopPropagation();
    if (hasScrolled) return;
    // What has been typed is handed in first.
    if (event.target instanceof HTMLElement && event.target.dataset['edited'] !== undefined) event.target.blur();
    onKey(event.key);
  };
  leaveComposingKeysAlone();
  document.addEventListener('keydown', takeClick, true);
  document.addEventListener('keydown', (event) => {
    const name = shortcutOf(event);
    if (name === undefined) return;
    if (name !== 'Escape') event.preventDefault();
    onKey(name);
  });
}
