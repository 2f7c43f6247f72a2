import { servePool } from '../../../src/compute/pool';
import { add } from './adder';

servePool(add);
