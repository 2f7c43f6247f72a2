import type { TaskContext } from '../host/protocol';
import type { Report } from '../report';
import { runExperiment, type RunRequest } from '../run';

export async function runTask(request: RunRequest, { job }: TaskContext): Promise<Report> {
  return (await runExperiment(request, job)).report;
}
