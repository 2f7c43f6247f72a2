import AxeBuilder from '@axe-core/playwright';
import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { randomWalk } from '../support/datasets';
import { drop, textOf, useSite } from './site';

const open = useSite({ webgpu: true });

const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const control = (page: Page, label: string) =>
  page.getByLabel(label, { exact: true }).and(page.locator('input, select'));
const dateOf = (row: number) => new Date(Date.UTC(2020, 0, 1 + row)).toISOString().slice(0, 10);

async function enter(page: Page, label: string, text: string) {
  await control(page, label).fill(text);
  await control(page, label).press('Enter');
}

test('the window slider recomputes the preview on the chosen engine, and the window can be kept', async () => {
  const page = await open('view=features&engine=webgpu');
  await textOf(card(page, 'Against the target')).toContain('first 59 trading days');
  await control(page, 'Window').press('ArrowRight');
  await textOf(card(page, 'Against the target')).toContain('first 79 trading days');
  await textOf(card(page, 'Preview')).toMatch(/\d m?s\s+5,105 rows on WebGPU/);
  await page.getByRole('button', { name: 'Use a window of 80' }).click();
  await textOf(card(page, 'What the learners see')).toContain('close, maximum of 80');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a preset, selection and PCA reshape the matrix, and a window that is too long is named', async () => {
  const page = await open('view=features');
  await control(page, 'Preset').selectOption('technical');
  await textOf(card(page, 'What the learners see')).toContain('close RSI (14)');
  await enter(page, 'Keep the best', '8');
  await textOf(card(page, 'What the learners see')).toContain('8 columns');
  await enter(page, 'PCA components', '2');
  await textOf(card(page, 'Fitted steps')).toMatch(/% of the variance/);
  await enter(page, 'Windows', '9000');
  await textOf(page.getByRole('alert')).toContain('"close EMA (9000)" needs 9,000 rows');
});

test('headlines that start late can be brought in, and the matrix saves with no live formula', async () => {
  const prices = Array.from(randomWalk(300), (price, row) => `${dateOf(row)},${price.toFixed(2)}`);
  const moods = ['A wonderful day for all', 'A terrible loss for many', 'The council meets again'];
  const news = Array.from({ length: 120 }, (_, row) => `${dateOf(180 + row)},${row % 7},${moods[row % 3]} ${row}`);
  const page = await open('view=features');
  await drop(page, {
    'prices.csv': ['Date,=Close', ...prices].join('\n'),
    'news.csv': ['Date,Count,Headline', ...news].join('\n'),
  });
  await page.getByRole('button', { name: `Keep ${dateOf(180)} to ${dateOf(299)}` }).click();
  await textOf(card(page, 'What the learners see')).toContain('Headline sentiment, lag 1');

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save as CSV' }).click(),
  ]);
  const [header, ...rows] = (await readFile(await file.path(), 'utf8')).trim().split('\r\n');
  expect(header).toMatch(/^time,part,target,'=Close change,/);
  expect(rows.filter((row) => row.includes('hold-out'))).toHaveLength(24);
  const [before, last] = prices.slice(-2).map((line) => Number(line.split(',')[1]));
  expect(rows.at(-1)).toContain(`${dateOf(299)},hold-out,${last},${last - before},`);
});
