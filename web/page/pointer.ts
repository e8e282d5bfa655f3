/** SDL listens on the canvas alone, so what happens over the mirror is passed down to it. */
export function passPointerToCanvas(mirror: HTMLElement, canvas: HTMLCanvasElement): void {
  const pass = (event: MouseEvent): boolean => canvas.dispatchEvent(new MouseEvent(event.type, event));
  mirror.addEventListener('mousemove', pass);
  mirror.addEventListener('mousedown', (event) => {
    // A press on a control is the control's own. One on a scroller may be meant for a chart drawn inside it.
    const { target } = event;
    if (target instanceof HTMLElement && target.matches('.scroller') && event.offsetX < target.clientWidth) pass(event);
  });

  const keepHover = (event: MouseEvent): void => {
    const ontoMirror = event.relatedTarget instanceof Node && mirror.contains(event.relatedTarget);
    if (event.target === canvas && ontoMirror) event.stopImmediatePropagation();
  };
  addEventListener('mouseleave', keepHover, true);

  // SDL cancels touches, which would otherwise leave a field focused and its edit uncommitted.
  canvas.addEventListener('pointerdown', () => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  });
}
