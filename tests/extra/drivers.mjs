// Three browsers behind one interface: open, evaluate, click at a point, select all, type, screenshot and close.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const SIZE = { width: 1320, height: 900 };
const KEYS = { backspace: "\uE003", control: "\uE009", enter: "\uE007" };
const which = (...programs) =>
  execFileSync("sh", ["-c", programs.map((name) => `command -v ${name}`).join(" || ")], { encoding: "utf8" }).trim();

/** Resolves to the first truthy value of `attempt`, which may throw until then. */
export async function until(what, attempt) {
  let cause;
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(100)) {
    try {
      const value = await attempt();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Timed out waiting for ${what}`, { cause });
}

async function throughPuppeteer(options) {
  const browser = await puppeteer.launch({ defaultViewport: SIZE, ...options });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: ({ x, y }) => page.mouse.click(x, y),
    async selectAll() {
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
    },
    type: (text) => page.keyboard.type(text),
    backspace: () => page.keyboard.press("Backspace"),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function webKit() {
  const port = await freePort();
  // In a process group of its own, so that the display, the driver and the browser end together.
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const stop = () => process.kill(-driver.pid);
  async function request(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  const { sessionId, capabilities } = await until("WebKitWebDriver", () => request("/status"))
    .then(() => request("/session", { capabilities: {} }))
    .catch((error) => {
      stop();
      throw error;
    });
  const send = (path, ...rest) => request(`/session/${sessionId}${path}`, ...rest);
  const act = (type, actions) => send("/actions", { actions: [{ type, id: type, actions }] });
  const holding = (value, ...inner) => [{ type: "keyDown", value }, ...inner, { type: "keyUp", value }];
  const press = (key) => holding(key === "\n" ? KEYS.enter : key);
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    async open(url) {
      await send("/window/rect", SIZE);
      await send("/url", { url });
    },
    evaluate: (script, ...args) => send("/execute/sync", { script: `return (${script})(...arguments)`, args }),
    click: (point) =>
      act("pointer", [
        { type: "pointerMove", ...point },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    selectAll: () => act("key", holding(KEYS.control, ...press("a"))),
    type: (text) => act("key", [...text].flatMap(press)),
    backspace: () => act("key", press(KEYS.backspace)),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    close: () => send("", undefined, "DELETE").finally(stop),
  };
}

export const browsers = {
  Chromium: () =>
    throughPuppeteer({ executablePath: process.env.CHROMIUM ?? which("chromium"), args: ["--no-sandbox"] }),
  Firefox: () => throughPuppeteer({ browser: "firefox", executablePath: which("firefox-esr", "firefox") }),
  WebKit: webKit,
};
