/** ARIA's pattern for tabs: one stop for the Tab key, arrow keys within, and a panel for the chosen one. */

export function moveAmongTabs(event: KeyboardEvent, tab: HTMLElement): void {
  const tabs = [...(tab.parentElement?.children ?? [])];
  const here = tabs.indexOf(tab);
  const targets: Record<string, number> = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 };
  const isColumn = tabs.every((other) => (other as HTMLElement).offsetLeft === tab.offsetLeft);
  if (isColumn) Object.assign(targets, { ArrowUp: here - 1, ArrowDown: here + 1 });
  const target = targets[event.key];
  if (target === undefined || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  const next = tabs.at(target % tabs.length) as HTMLElement;
  next.focus();
  next.click();
}

/** A panel has the name of its list of tabs. */
export function linkTabsToPanels(root: HTMLElement): void {
  const panels = [...root.querySelectorAll('[role=tabpanel]')];
  root.querySelectorAll('[role=tablist]').forEach((list, index) => {
    const panel = panels.find((it) => it.getAttribute('aria-label') === list.getAttribute('aria-label'));
    if (!panel) return;
    panel.id = `panel-${index}`;
    for (const tab of list.children) tab.setAttribute('aria-controls', panel.id);
  });
}
