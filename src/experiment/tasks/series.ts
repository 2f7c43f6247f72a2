import type { Dataset } from '../../data/dataset';
import { describeData } from '../describe-data';
import type { TaskContext } from '../host/protocol';
import type { DataReport } from '../report';
import { loadSource, type Source, type SourceRequest } from '../source';

/** The target alone, for drawing. The other columns stay in the worker. */
export interface Series extends Omit<Dataset, 'columns' | 'texts'> {
  summary: DataReport;
  choices: Source['choices'];
}

export async function seriesTask(request: SourceRequest, { job }: TaskContext): Promise<Series> {
  const { data, notices, choices } = await loadSource(request, job);
  const { columns, texts, ...target } = data;
  return { ...target, summary: describeData(data, notices), choices };
}
