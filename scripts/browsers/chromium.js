import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { fromRoot } from '../build/files.js';

/** The full path of the first of these programs that is on PATH. */
export const findOnPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium will not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The Chromium that npm installed, with the system libraries that it brings along. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium found. Install Chrome or Chromium, and put it on PATH or name it in CHROME_PATH.');
  }
  const libraries = fromRoot('.cache/chromium');
  if (!existsSync(join(libraries, 'lib'))) {
    mkdirSync(libraries, { recursive: true });
    const input = brotliDecompressSync(readFileSync(fromRoot('node_modules/@sparticuz/chromium/bin/al2023.tar.br')));
    execFileSync('tar', ['-x', '-C', libraries], { input });
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  return { executablePath, args, headless: 'shell', env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}

/** Launch options for the Chromium in CHROME_PATH, else on PATH, else from npm. `CHROME_PATH=npm` picks the last. */
export async function chromiumOptions() {
  const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const executablePath =
    process.env.CHROME_PATH ||
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe') ||
    [macChrome].find(existsSync);
  return executablePath && executablePath !== 'npm' ? { executablePath, args, headless: true } : packagedChromium();
}
