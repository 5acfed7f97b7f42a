// The library's entry point for pages. A bundler takes only one script along without being told, so the build packs the
// helper's script and HiGHS's binary into this one. Each is unpacked only when a run needs it.
import { platform } from '#platform';
import { type Asset, provideAssets } from './platform/web/workers';

export * from './index';

/** The build defines this. Each is gzipped, and then in base 64. */
declare const PACKED_ASSETS: Record<Asset, string>;

provideAssets((name) => platform.gunzip(platform.fromBase64(PACKED_ASSETS[name])));
