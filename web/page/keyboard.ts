const movingKeys = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', ' '];
const editingKeys = ['n', 'p', 'r', 's', 'm'];

/** The name of the shell's shortcut for this key, unless the browser or the focused control has a use for it. */
function shortcutOf(event: KeyboardEvent): string | undefined {
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  if (event.isComposing || event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    const key = event.key.toLowerCase();
    if (key === 'p' && !event.shiftKey) {
      // An entry that is being typed belongs to what is printed.
      target.blur();
      return 'Print';
    }
    if (target.dataset['edited'] !== undefined) return undefined;
    if (key === 'z') return event.shiftKey ? 'Redo' : 'Undo';
    return key === 'y' && event.ctrlKey ? 'Redo' : undefined;
  }
  if (event.key === 'Escape') return event.key;
  if (target.matches('input, textarea, select') || (event.key === ' ' && target.matches('button'))) return undefined;
  if (target.matches('.scroller') && /^( |Page|ArrowUp|ArrowDown)/.test(event.key)) return undefined;
  if (editingKeys.includes(event.key.toLowerCase())) return event.key.toLowerCase();
  return movingKeys.includes(event.key) ? event.key : undefined;
}

/** While `hasClicker` holds, Page Down and Page Up are the shell's, whatever has the focus. */
export function listenForKeys(onKey: (name: string) => void, hasClicker: () => boolean): void {
  const takeClick = (event: KeyboardEvent): void => {
    if ((event.key !== 'PageDown' && event.key !== 'PageUp') || event.ctrlKey || event.metaKey || !hasClicker()) return;
    event.preventDefault();
    event.stopPropagation();
    // What has been typed is handed in first.
    if (event.target instanceof HTMLElement && event.target.dataset['edited'] !== undefined) event.target.blur();
    onKey(event.key);
  };
  document.addEventListener('keydown', takeClick, true);
  document.addEventListener('keydown', (event) => {
    const name = shortcutOf(event);
    if (name === undefined) return;
    if (name !== 'Escape') event.preventDefault();
    onKey(name);
  });
}
