// tsup's own `clean` would race: its two builds write to dist/ at the same time.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
