import { servePool } from '../pool';
import { growBatch } from './batch';

servePool(growBatch);
