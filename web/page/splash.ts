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
}

export function showFault(message: string): void {
  const fault = Object.assign(document.createElement('p'), { textContent: message, role: 'alert' });
  const reload = Object.assign(document.createElement('button'), { textContent: 'Reload' });
  reload.addEventListener('click', () => location.reload());
  elementById('splash-body', HTMLElement).replaceChildren(fault, reload);
  elementById('mirror', HTMLElement).hidden = true;
  splash.hidden = false;
}
