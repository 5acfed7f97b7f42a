// Every bundle is made here, so that the licence notices can cover all that is shipped.
import { copyFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

/** Large libraries that few runs need. Each is a file of its own, so that other runs do not even parse it. */
const VENDORS = /^(ml-matrix|highs|fflate)$/;

const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  // A plain require spares starting Node's module loader.
  supported: { 'dynamic-import': false },
};

const metafiles: Metafile[] = [];
const vendors = new Map<string, string>();

const leaveVendorsOut: Plugin = {
  name: 'vendors',
  setup: ({ onResolve }) =>
    onResolve({ filter: VENDORS }, ({ path }) => {
      const name = `vendor.${path.split('/')[0]}`;
      // Only the CommonJS form of HiGHS can find its own folder once it is bundled.
      vendors.set(name, path === 'highs' ? './node_modules/highs/build/highs.js' : path);
      return { path: `./${name}.js`, external: true };
    }),
};

/** Bundles into dist/, which stays flat: bundles find each other through `__dirname`. */
export async function bundle(options: BuildOptions): Promise<void> {
  const { metafile } = await build({ outdir: 'dist', bundle: true, legalComments: 'none', ...options, metafile: true });
  metafiles.push(metafile);
}

export function bundleForNode(options: BuildOptions): Promise<void> {
  return bundle({ ...FOR_NODE, ...options, plugins: [leaveVendorsOut, ...(options.plugins ?? [])] });
}

/** Call once the other bundles are made. */
export function bundleVendors(): Promise<void> {
  // HiGHS looks for its WebAssembly beside its own file.
  copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
  return bundle({ ...FOR_NODE, entryPoints: Object.fromEntries(vendors), minify: true });
}

/** The source files that have left some code in a bundle. */
export function bundledFiles(): string[] {
  return metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0));
}
