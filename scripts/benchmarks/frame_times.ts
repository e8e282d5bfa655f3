/** A script for the page, which notes in `frameTimes` how many milliseconds each frame took. */

// As text, since the TypeScript loader adds helpers to functions that the page would lack.
export const timeFrames = `{
  const request = requestAnimationFrame;
  window.frameTimes = [];
  window.requestAnimationFrame = (paint) => request((time) => {
    const began = performance.now();
    paint(time);
    frameTimes.push(performance.now() - began);
  });
}`;
