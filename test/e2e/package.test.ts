import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';
import { textOf } from './site';

const scratch = mkdtempSync(join(tmpdir(), 'package-'));
const [project, user] = [join(scratch, 'project'), join(scratch, 'user')];
const command = join(user, 'node_modules/.bin/forecast-playground');
let packed: string[];

beforeAll(() => {
  // Packed from a copy with no `prepare` script, which would rebuild the site under the other tests.
  for (const path of ['bin', 'dist', 'src', 'test']) cpSync(path, join(project, path), { recursive: true });
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  const [{ filename, files }] = JSON.parse(execSync('npm pack --json', { cwd: project, encoding: 'utf8' }));
  packed = files.map(({ path }) => path);
  mkdirSync(user);
  execSync(`npm install --offline --prefix . ../project/${filename}`, { cwd: user });
});
afterAll(() => rmSync(scratch, { recursive: true }));

async function serve() {
  const server = spawn(command, ['--port', '0']);
  onTestFinished(() => void server.kill());
  const [greeting] = await once(server.stdout, 'data');
  return new URL(String(greeting).match(/http\S+/)![0]);
}

test('the package holds the built site and the command, and nothing else', () => {
  expect(packed).toContain('dist/index.html');
  expect(packed.filter((path) => !/^(dist|bin)\//.test(path))).toEqual(['package.json']);
});

test('it carries the licences of the page’s packages and of the workers’', () => {
  const notices = readFileSync(join(user, 'node_modules/forecast-playground/dist/licences.txt'), 'utf8');
  for (const name of ['svelte', 'papaparse', '@tensorflow/tfjs-core']) expect(notices).toContain(`==== ${name} `);
});

test('the installed command serves a working site, on loopback', async () => {
  const address = await serve();
  expect(address.hostname).toBe('127.0.0.1');
  const browser = await chromium.launch(launchOptions({ webgpu: false }));
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${address}#sample=apple`);
  await textOf(page.getByRole('group', { name: 'Runtime' })).toContain('on SIMD');
  // The policy reaches the workers here, as a header, so the heaviest of them is tried too.
  const models = [{ kind: 'lstm', epochs: 1 }];
  const report = await page.evaluate(
    (models) => window.playground.run({ sample: 'employment', horizons: [1], models }),
    models,
  );
  expect(report.models[0].error).toBeUndefined();
});

test('it serves nothing outside the site', async () => {
  const address = await serve();
  for (const path of ['..%2Fpackage.json', 'missing.js', '%']) expect((await fetch(address + path)).status).toBe(404);
});

test('it explains itself, and bad flags', async () => {
  const run = (...flags: string[]) => spawnSync(command, flags, { encoding: 'utf8' });
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--host') });
  expect(run('--port', 'many')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--port must be a number'),
  });
  expect(run('--colour')).toMatchObject({ status: 1, stderr: expect.stringContaining('--colour') });
  expect(run('--port', (await serve()).port)).toMatchObject({ status: 1, stderr: expect.stringContaining('in use') });
});
