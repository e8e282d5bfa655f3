import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countColour, site, visit } from '../support/page.mjs';

/** A user with a job of their own, which every fault must leave intact. */
async function atWork(t, options) {
  const user = await visit(t, options);
  await user.press('Your rectangles');
  await user.type('Quantity of row 1', '9');
  await user.status(/64 pieces/);
  return user;
}

async function searchLong(user) {
  await user.press('Settings');
  await user.type('Seconds', '3000');
  await user.press('Pack');
  // Until the search has a layout, the genetic run's higher one is shown.
  await user.status(/^64 pieces · height 3[34]\d /);
}

test('a lost WebGL context is told, and the picture comes back with it', async (t) => {
  const user = await atWork(t, { painted: true });
  await user.page.evaluate(() => {
    window.loser = document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
    window.loser.loseContext();
  });
  await user.alert(/graphics/);
  await user.page.evaluate(() => window.loser.restoreContext());
  await user.status(/64 pieces/);
  assert.ok(countColour(await user.pixels(user.picture), 0xeedd88) > 5000);
});

test('a WebAssembly file that fails to load is told, and Reload mends it', async (t) => {
  const user = await atWork(t);
  await user.page.route('**/core-*.wasm', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await user.page.reload();
  await user.alert(/could not load: core-.*503/);
  await user.press('Reload');
  await user.status(/64 pieces/);
});

test('workers that are killed are told of and replaced, in a search and in a run', async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      window.workers = [];
      window.Worker = class extends Worker {
        constructor(...given) {
          super(...given);
          window.workers.push(this);
        }
      };
    });
  const user = await atWork(t, { before });
  const kill = async () => {
    const replaced = user.page.waitForEvent('worker');
    await user.page.evaluate(() => window.workers.forEach((worker) => worker.terminate()));
    return replaced;
  };
  await searchLong(user);
  await kill();
  await user.alert(/A worker failed: the browser ended its worker/);
  await user.status(/^64 pieces · height 33[2-6] /);
  await user.press('Stop');
  await user.press('Step');
  await user.status(/^Generation 1 · 64 pieces/);
});

test('workers that run out of memory end in a message, with the best layout kept', async (t) => {
  const user = await atWork(t);
  await searchLong(user);
  await user.page.evaluate(() => {
    Worker.prototype.postMessage = function (request) {
      if (request.name) setTimeout(() => this.onmessage({ data: { failed: 'it ran out of memory' } }));
    };
  });
  await user.alert(/search ended early.*out of memory/);
  await user.idle();
  await user.status(/^64 pieces/);
});

test('a damaged entry among the saved jobs is told, and left alone', async (t) => {
  const before = (page) => page.addInitScript(() => localStorage.setItem('lowline.job.old', '{"title": "Sh'));
  const user = await visit(t, { before });
  await user.sees(/The job saved in this browser was left alone/);
  assert.equal(await user.page.evaluate(() => localStorage.getItem('lowline.job.old')), '{"title": "Sh');
});

test('a refused clipboard leaves the link to copy by hand', async (t) => {
  const before = (page) =>
    page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('no'))));
  const user = await atWork(t, { before });
  await user.press('Share');
  await user.find('img', 'QR code of the link').waitFor();
  await user.sees(/not on the clipboard/);
  assert.equal(await user.find('textbox', 'Link').inputValue(), user.page.url());
});

test('an edit during a search gives a layout of the edited list', async (t) => {
  const user = await atWork(t);
  await searchLong(user);
  await user.press('Delete row 5');
  await user.idle();
  await user.status(/^53 pieces/);
  assert.equal((await user.layout()).sheets[0].parts.length, 53);
});

test('a link from a newer version, or a damaged one, is refused by name', async (t) => {
  const user = await atWork(t);
  await user.page.goto(`${site}#v3.AAAAAAAAAAAAAAAAAAAA`);
  await user.alert(/newer version/);
  await user.page.goto(`${site}?afresh#v1.AAAAAAAAAAAAAAAAAAAA`);
  await user.alert(/damaged/);
  await user.status(/64 pieces/);
});

test('a pointer that changes nothing paints nothing, and a resize paints again', async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const clear = WebGL2RenderingContext.prototype.clear;
      window.paints = 0;
      WebGL2RenderingContext.prototype.clear = function (mask) {
        window.paints++;
        clear.call(this, mask);
      };
    });
  const user = await visit(t, { before, painted: true });
  const paintsAfter = async (action) => {
    await action();
    await user.frames();
    return user.page.evaluate(() => window.paints);
  };
  await user.idle();
  const atRest = await paintsAfter(() => user.page.mouse.move(650, 10));
  assert.equal(await paintsAfter(() => user.page.mouse.move(820, 20, { steps: 10 })), atRest);
  assert.equal(await paintsAfter(() => user.page.evaluate(() => dispatchEvent(new Event('resize')))), atRest + 1);
});
