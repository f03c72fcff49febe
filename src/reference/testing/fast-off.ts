// The set-up of the test projects that run on the plain library alone.
import { fast } from '../fast/index.ts';

fast.on = false;
