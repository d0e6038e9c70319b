// Under Stryker the code runs up to a hundred times slower, so the statistical and the long tests are skipped.
import { beforeEach } from 'vitest';

const QUICK =
  /stability pin(?!.*handover)|at (its|their) edges|refuse|bad |stuck|zeros gets|names the conflict|count twice|of Threefry|Threefry of|definition|saved|told what|four draws|long stream|last counter|a copy has|one of 0|gives what the array|in place|not changed|coerce|the ends$|as a new tree|same draws|asMathRandom stays|divisor overflows/;

beforeEach(({ task, skip }) => skip(!QUICK.test(task.name)));
