// The library's functions that start threads, for pages. A bundler takes only scripts along without being told, so the build
// packs the helper's script and HiGHS's binary into this one. Each is unpacked only when a run needs it, and a page that
// imports none of these functions gets neither.
import { platform } from '#platform';
import * as counting from './library/count';
import * as partitioning from './library/partition';
import * as solving from './library/solve';
import { provideAssets } from './platform/web/workers';

/** The build defines these. Each is gzipped, and then in base 64. */
declare const PACKED_HELPER: string;
declare const PACKED_HIGHS: string;

provideAssets((name) => platform.gunzip(platform.fromBase64(name === 'highs.wasm' ? PACKED_HIGHS : PACKED_HELPER)));

// A bundler would pass over a file that only exports what it imports, so each gets a name of its own here.
export const { solve } = solving;
export const { countCliques } = counting;
export const { colour, partition } = partitioning;
