import { spawn } from 'node:child_process';
import { By, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';

/** A user of WebKitGTK, which has Safari's engine. Playwright cannot drive that build, so WebDriver does. */
class WebKitUser {
  constructor(driver) {
    this.driver = driver;
  }

  find(path) {
    const found = async () => (await this.driver.findElements(By.xpath(path)))[0];
    return this.driver.wait(found, 90_000, `nothing matches ${path}`, 100);
  }

  /** WebDriver takes the mirror's elements for hidden, so the pointer goes to their place. */
  async clickOn(path) {
    const origin = await this.find(path);
    await this.driver.actions().move({ origin, duration: 0 }).click().perform();
  }

  /** A point of the window, by shares of the element's width and height. */
  async pointIn(path, across, down) {
    const script = 'return arguments[0].getBoundingClientRect().toJSON()';
    const { x, y, width, height } = await this.driver.executeScript(script, await this.find(path));
    return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
  }

  press(name) {
    return this.clickOn(`//button[. = "${name}"]`);
  }

  async type(name, text) {
    await this.clickOn(`//*[@aria-label = "${name}"]`);
    await this.keys(text);
  }

  keys(text) {
    return this.driver.actions().sendKeys(text.replaceAll('\t', Key.TAB).replaceAll('\n', Key.RETURN)).perform();
  }

  async sees(start, tag = '*') {
    const element = await this.find(`//div[@id = "mirror"]//${tag}[not(*)][starts-with(., "${start}")]`);
    return element.getAttribute('textContent');
  }

  status(start) {
    return this.sees(start, 'div[@role = "status"]');
  }

  async idle() {
    const hasEnded = async () => (await this.driver.findElements(By.xpath('//button[. = "Stop"]'))).length === 0;
    await this.driver.wait(hasEnded, 90_000);
  }

  /** Links and addresses are given to a fresh page, as a student would open them. */
  async open(address) {
    await this.driver.get('about:blank');
    await this.driver.get(address);
  }
}

/** Starts a browser with empty storage, which the test closes. It needs a display, such as that of xvfb-run. */
export async function startWebKit(t, size = { width: 1280, height: 840 }) {
  const port = await findFreePort('127.0.0.1');
  const service = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  const address = `http://127.0.0.1:${port}`;
  let driver = null;
  t.after(() => Promise.resolve(driver?.quit()).finally(() => service.kill()));
  await waitForServer(address, 60_000);
  driver = WebDriver.createSession(new Executor(new HttpClient(address)), {});
  await driver.manage().window().setRect(size);
  return new WebKitUser(driver);
}
