/** The plain page that shows while Lowline loads, and when it cannot run. */

export function elementById<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no #${id}`);
  return element;
}

const splash = elementById('splash', HTMLElement);
const bar = elementById('loading', HTMLProgressElement);

export function showProgress(share: number): void {
  bar.value = share;
}

export function hideSplash(): void {
  splash.hidden = true;
  elementById('splash-body', HTMLElement).replaceChildren();
  elementById('mirror', HTMLElement).hidden = false;
}

export function showFault(message: string, beforeReload?: () => void): void {
  const fault = Object.assign(document.createElement('p'), { textContent: message });
  fault.setAttribute('role', 'alert');
  const reload = Object.assign(document.createElement('button'), { textContent: 'Reload' });
  reload.addEventListener('click', () => {
    beforeReload?.();
    location.reload();
  });
  elementById('splash-body', HTMLElement).replaceChildren(fault, reload);
  elementById('mirror', HTMLElement).hidden = true;
  splash.hidden = false;
}
