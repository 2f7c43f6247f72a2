import { servePool } from '../pool';
import { scoreTile } from './score-tile';

servePool(scoreTile);
