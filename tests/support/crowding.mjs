/**
 * What a squeezed page shows: controls that cover each other or lie off the screen, and a drawing too small to read.
 * Of a control in a list that scrolls, only what is in sight counts. Dialogs and messages are meant to lie on top.
 */
export function crowdingOn(page) {
  return page.evaluate(() => {
    const slack = 2;
    const leastDrawing = 100;
    const nameOf = (element) => element.ariaLabel ?? element.textContent;
    const common = (one, other) => ({
      left: Math.max(one.left, other.left),
      right: Math.min(one.right, other.right),
      top: Math.max(one.top, other.top),
      bottom: Math.min(one.bottom, other.bottom),
    });
    const isSeen = (box) => box.right - box.left > slack && box.bottom - box.top > slack;
    const partInSight = (element) => {
      let box = element.getBoundingClientRect();
      for (let around = element.parentElement; around.id !== 'mirror'; around = around.parentElement) {
        if (getComputedStyle(around).overflowY !== 'visible') box = common(box, around.getBoundingClientRect());
      }
      return box;
    };

    const controls = [...document.querySelectorAll('#mirror :is(button, input, select, [role=tab], [role=status])')]
      .filter((element) => !element.closest('[role=dialog]') && !nameOf(element).startsWith('Dismiss'))
      .map((element) => ({ name: nameOf(element), box: partInSight(element) }))
      .filter(({ box }) => isSeen(box));
    const faults = [];
    for (const [at, { name, box }] of controls.entries()) {
      if (Math.min(box.left, box.top, innerWidth - box.right, innerHeight - box.bottom) < -slack)
        faults.push(`${name} is off the screen`);
      for (const earlier of controls.slice(0, at)) {
        if (isSeen(common(box, earlier.box))) faults.push(`${name} covers ${earlier.name}`);
      }
    }
    const height = document.querySelector('[aria-label^="The layout"]')?.getBoundingClientRect().height;
    if (height < leastDrawing) faults.push(`the drawing is ${Math.round(height)} pixels high`);
    return faults;
  });
}
