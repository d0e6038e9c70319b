import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from './tools.js';

export const CHROMIUM =
  process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export const FIREFOX = process.env.FIREFOX ?? onPath('firefox-esr', 'firefox');

const CHROMIUM_FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking'];

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: CHROMIUM, args: CHROMIUM_FLAGS });
}

/** No telemetry, no updates, and no look-up of any host. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.update.auto': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.preonboarding.enabled': false,
  'dom.push.connection.enabled': false,
  'dom.max_script_run_time': 0,
};

/** Opens `url` in a headless Firefox with a new profile, and gives a function that closes it. */
function openFirefox(url) {
  const profile = mkdtempSync(join(tmpdir(), 'ocaml-random-firefox-'));
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const child = spawn(FIREFOX, ['--headless', '--no-remote', '--profile', profile, url], {
    env: { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' },
    stdio: 'ignore',
    detached: true,
  });
  return async () => {
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'exit');
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
}

async function openChromium(url) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url, { waitUntil: 'commit' });
  return () => browser.close();
}

/** Each browser's path, if it is installed, how to open it, and its options for Puppeteer's `launch`. */
export const BROWSERS = {
  Chromium: {
    path: CHROMIUM,
    open: openChromium,
    // Chromium's sandbox does not start as root.
    options: { args: [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])] },
  },
  Firefox: {
    path: FIREFOX,
    open: openFirefox,
    options: { browser: 'firefox', extraPrefsFirefox: FIREFOX_PREFERENCES },
  },
};

/** Starts a server on a free loopback port. Gives its address and a function that stops it. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

// Sends on the first message of the script, which runs in the page or, under /worker, in a worker.
const LOADER = `
  const report = (body) => fetch('/report', { method: 'POST', body: JSON.stringify(body) });
  const sender = location.pathname === '/worker' ? new Worker('/script.js') : window;
  sender.addEventListener('message', ({ data }) => report({ data }));
  sender.addEventListener('error', ({ message }) => report({ error: message }));
  if (sender === window) {
    document.head.append(Object.assign(document.createElement('script'), { src: '/script.js' }));
  }`;

/** Runs `script` in the browser `name`, and gives what it passes to `postMessage`. */
export async function runInBrowser(name, script, { path = '/', headers = {} } = {}) {
  let settle;
  const reported = new Promise((resolve) => (settle = resolve));
  const timer = setTimeout(() => settle({ error: 'no report in five minutes' }), 300_000);
  const { url, stop } = await serve(async (request, response) => {
    const code = { '/loader.js': LOADER, '/script.js': script }[request.url];
    if (request.url === '/report') settle(JSON.parse(Buffer.concat(await request.toArray())));
    response.writeHead(200, { 'content-type': code ? 'text/javascript' : 'text/html', ...headers });
    response.end(code ?? '<!doctype html><meta charset="utf-8"><script src="/loader.js"></script>');
  });
  const close = await BROWSERS[name].open(url + path);
  const { data, error } = await reported;
  clearTimeout(timer);
  await close();
  stop();
  if (error) throw new Error(`${name}: ${error}`);
  return data;
}
