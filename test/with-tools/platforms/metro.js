import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool, TOOLS } from '../../support/consumer.js';

/** Bundles `entry` in the project `root` as React Native does. */
export async function bundleWithMetro({ root, entry, out, exports }) {
  const preset = [requireTool.resolve('@react-native/babel-preset'), { enableBabelRuntime: false }];
  writeFileSync(join(root, 'babel.config.json'), JSON.stringify({ presets: [preset] }));
  const { getDefaultConfig, mergeConfig } = requireTool('metro-config');
  const config = mergeConfig(await getDefaultConfig(root), {
    projectRoot: root,
    watchFolders: [root, join(TOOLS, 'node_modules/metro-runtime')],
    transformer: {
      asyncRequireModulePath: requireTool.resolve('metro-runtime/src/modules/asyncRequire'),
    },
    resolver: {
      useWatchman: false,
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
      unstable_enablePackageExports: exports,
    },
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
  });
  const { code } = await requireTool('metro').runBuild(config, { entry, minify: false });
  writeFileSync(out, code);
}
