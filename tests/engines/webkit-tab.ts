import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { By, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findOnPath } from '../../scripts/find-browser';
import { WINDOW, type Tab } from './tab';

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function startScreen() {
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', size], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(screen.stdout, 'data');
  return { display: `:${parseInt(number)}`, stop: () => screen.kill() };
}

/** Runs in the page. The driver cannot answer a Save dialog, so the file is taken from its link. */
function catchNextFile() {
  const blobs = new Map();
  const { createObjectURL } = URL;
  const { click } = HTMLAnchorElement.prototype;
  URL.createObjectURL = (blob) => {
    const href = createObjectURL(blob);
    blobs.set(href, blob);
    return href;
  };
  window.nextFile = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      URL.createObjectURL = createObjectURL;
      HTMLAnchorElement.prototype.click = click;
      resolve(blobs.get(this.href).arrayBuffer());
    };
  }).then((bytes) => [...new Uint8Array(bytes)]);
}

export async function openWebKit(): Promise<Tab> {
  const screen = await startScreen();
  const service = new DriverService.Builder(findOnPath('WebKitWebDriver'))
    .setHostname('127.0.0.1')
    .setEnvironment({ ...process.env, DISPLAY: screen.display, GDK_BACKEND: 'x11' })
    .build();
  const stop = () => service.kill().finally(screen.stop);
  const executor = new Executor(service.start().then((url) => new HttpClient(url)));
  const driver = WebDriver.createSession(executor, {}, stop);
  await driver.manage().window().setRect(WINDOW);
  const first = (selector) => driver.findElement(By.css(selector));
  return {
    open: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    run: (script, argument) => driver.executeScript(script, argument),
    click: (selector) => first(selector).click(),
    pressWithControl: (key) =>
      driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform(),
    drag: (from, to) => driver.actions().move(from).press().move(to).release().perform(),
    chooseFile: (selector, path) => first(selector).sendKeys(path),
    async save(selector) {
      await driver.executeScript(catchNextFile);
      await first(selector).click();
      return Buffer.from(await driver.executeScript(() => window.nextFile));
    },
    close: () => driver.quit(),
  };
}
