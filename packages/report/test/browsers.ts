import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

export const QUIET_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-sync',
  '--disable-background-networking',
  '--disable-component-update',
];

/** With these, Firefox asks no server for anything by itself. */
const QUIET_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  // Whatever is left cannot look up a name. The tests' pages are files, or on 127.0.0.1.
  'network.dns.disabled': true,
};

/** A browser's path. If there is none, it says whose tests are skipped, or throws where none may be. */
function findBrowser(browser, programs, whose) {
  const setting = `PSO_${browser.toUpperCase()}`;
  const path =
    process.env[setting] ??
    programs
      .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
      .find(existsSync);
  if (path) return path;
  const message = `${whose} browser tests need ${browser}, on PATH or in ${setting}.`;
  if (process.env.PSO_REQUIRE_ALL === '1') throw new Error(message);
  process.stderr.write(`${message} They are skipped.\n`);
}

export const findChromium = (whose) =>
  findBrowser('Chromium', ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'], whose);

export const findFirefox = (whose) => findBrowser('Firefox', ['firefox-esr', 'firefox', 'firefox.exe'], whose);

/** Playwright drives only its own build of Firefox. Puppeteer drives any, over WebDriver BiDi. */
export const launchFirefox = (executablePath, preferences = {}) =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: 100_000,
    extraPrefsFirefox: { ...QUIET_PREFERENCES, ...preferences },
  });
