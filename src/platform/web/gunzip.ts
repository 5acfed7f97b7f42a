// Unpacks gzip data with pako. The browser's own DecompressionStream refuses a file of several members, as bgzip writes.
import { Inflate, Z_BUF_ERROR, type ZStream } from 'pako';
import { checkGzipEnd, checkUnpackedSize, gzipFault } from '../inputs';

const CHUNK = 2 ** 20;

export async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  const inflate = new Inflate({ chunkSize: CHUNK });
  const keep = inflate.onData.bind(inflate);
  let stream: ZStream | undefined;
  let size = 0;
  inflate.onStart = (started) => {
    stream = started;
  };
  inflate.onData = (chunk) => {
    size += chunk.length;
    checkUnpackedSize(size, packed.length);
    keep(chunk);
  };
  if (!inflate.push(packed, true)) throw gzipFault(inflate.err === Z_BUF_ERROR);
  checkGzipEnd(packed.subarray(stream?.next_in));
  return inflate.result;
}
