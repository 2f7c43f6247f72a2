import type { Dataset } from '../../data/dataset';
import type { Doubt } from '../../data/table';
import { describeData } from '../describe-data';
import type { TaskContext } from '../host/protocol';
import type { DataReport } from '../report';
import { loadSource, type Source, type SourceRequest } from '../source';

/** The target alone, for drawing. The other columns stay in the worker. */
export interface Series extends Omit<Dataset, 'columns' | 'texts'> {
  summary: DataReport;
  choices: Source['choices'];
  doubts: (Doubt & { file: string })[];
}

export async function seriesTask(request: SourceRequest, { job }: TaskContext): Promise<Series> {
  const { data, notices, choices, tables } = await loadSource(request, job);
  const { columns, texts, ...target } = data;
  const doubts = tables.flatMap(({ name, reading }) => reading.doubts.map((doubt) => ({ ...doubt, file: name })));
  return { ...target, summary: describeData(data, notices), choices, doubts };
}
