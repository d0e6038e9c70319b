import { sha256 } from '@noble/hashes/sha2.js';
import * as crypto from 'ocaml-random/crypto';
import { pinnedSecrets } from '../../../support/pins.js';
import { generatorDriver, replay } from '../../../support/replay.js';
import { runEngines } from './engines.js';
import { GENERATOR_CASES } from './vectors.js';

export const runAll = () => ({
  ...runEngines(),
  generators: replay(generatorDriver(crypto, sha256), GENERATOR_CASES),
  secrets: pinnedSecrets(crypto),
});
