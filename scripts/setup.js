// Installs what a fresh clone lacks: the packages and, with --browser, a browser for the tests.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium, findOnPath } from './chromium.js';

/** @param {string} command */
function run(command) {
  // All to stderr, since `npm pack` gives its answer on stdout.
  console.error(`> ${command}`);
  execSync(command, {
    stdio: ['inherit', process.stderr, 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installPackages() {
  const installed = 'node_modules/.package-lock.json';
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  run('npm ci --ignore-scripts --include=dev --no-dry-run');
}

function installBrowser() {
  if (findChromium()) return;
  const canUseApt = process.getuid?.() === 0 && findOnPath(['apt-get']);
  run(canUseApt ? 'apt-get update -qq && apt-get install -y -qq chromium' : 'npx playwright install chromium');
  if (!findChromium())
    throw new Error('No browser was found. Install Chromium or Chrome, or set CHROMIUM to its path.');
}

installPackages();
if (process.argv.includes('--browser')) installBrowser();
